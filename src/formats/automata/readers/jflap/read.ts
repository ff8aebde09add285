/** JFLAP 4 to 7: finite automata and regular expressions. */
import { EPSILON, type Ranges } from '../../../../certificates/terms.js';
import { counted } from '../../../../support/text.js';
import { Draft } from '../../draft.js';
import { cited, citedList, type Input, type Parsed } from '../../input.js';
import { readJflapExpression } from './expression.js';
import { parseJflapXml, type JflapElement } from './xml.js';
import { likelyClass, looksLikeEpsilon, splitChoices } from '../../labels/likely.js';

export const WRITTEN_BY_REGCERT = '<!--Created with regcert.-->';

const OTHER_TYPES = new Map([
  ['pda', 'a pushdown automaton'],
  ['turing', 'a Turing machine'],
  ['turingbb', 'a Turing machine'],
  ['mealy', 'a Mealy machine'],
  ['moore', 'a Moore machine'],
  ['grammar', 'a grammar'],
  ['lsystem', 'an L-system'],
]);

/** A label's meaning: a choice among sequences of letter sets. */
type Meaning = Ranges[][];

const spelt = (text: string): Ranges[] => Array.from(text, (character) => [0, 0].fill(character.codePointAt(0) ?? 0));

/** JFLAP takes a label with "[" as one range, from the first to the third character after it. */
function jflapMeaning(label: string): Meaning | undefined {
  const bracket = label.indexOf('[');
  if (bracket === -1) return [spelt(label)];
  if (bracket + 3 >= label.length) return undefined;
  const [low, high] = [label.charCodeAt(bracket + 1), label.charCodeAt(bracket + 3)];
  return low <= high ? [[[low, high]]] : [];
}

function likelyMeaning(label: string): Meaning {
  return splitChoices(label).map((part) => {
    const letters = likelyClass(part);
    return letters !== undefined ? [letters] : looksLikeEpsilon(part) ? [] : spelt(part);
  });
}

class JflapLabels {
  private readonly meanings = new Map<string, Meaning>();
  private readonly doubtful: string[] = [];
  private readonly descriptive: string[] = [];

  constructor(private readonly input: Input) {}

  meaningOf(label: string, offset: number): Meaning {
    let meaning = this.meanings.get(label);
    if (meaning === undefined) this.meanings.set(label, (meaning = this.choose(label, offset)));
    return meaning;
  }

  private choose(label: string, offset: number): Meaning {
    const { input } = this;
    if (label === input.options.epsilon && input.use('epsilon') !== undefined) return [[]];
    // A range of one letter is how "[" and "λ" are written beyond doubt.
    if (/^\[[^]-[^]\]$/.test(label) && label[1] <= label[3]) return jflapMeaning(label) ?? [];
    const [literal, likely] = [jflapMeaning(label), likelyMeaning(label)];
    const isText = (part: string): boolean => likelyClass(part) === undefined && !looksLikeEpsilon(part);
    if (splitChoices(label).some((part) => isText(part) && /[a-z_]{3}|.[*+|]|[(\s[].|.\s/is.test(part))) {
      this.descriptive.push(label);
    }
    if (JSON.stringify(literal) === JSON.stringify(likely) || input.use('likelyLabels')) return likely;
    if (literal === undefined) {
      throw input.error(
        `JFLAP takes "[" as the start of a range, and fails on the label ${cited(label)}. ` +
          'Write "[[-[]" for the bracket itself, or give --likely-labels.',
        offset,
      );
    }
    this.doubtful.push(label);
    return literal;
  }

  warn(): void {
    if (this.doubtful.length > 0) {
      this.input.warn(
        `JFLAP's reading is used for ${citedList(this.doubtful)}: a comma or a typed λ is a letter, and of a ` +
          'class only the first range counts. For a choice, the empty word or the whole class, give --likely-labels.',
      );
    }
    if (this.descriptive.length > 0) {
      this.input.warn(
        `Labels such as ${citedList(this.descriptive)} look like descriptions or regexes, ` +
          'but are read letter by letter, as in JFLAP.',
      );
    }
  }
}

function readStates(input: Input, draft: Draft, elements: readonly JflapElement[]): Map<string, number> {
  const states = new Map<string, number>();
  for (const { attributes, children, offset } of elements) {
    const id = attributes.id?.trim();
    if (id === undefined) throw input.error('This state has no id.', offset);
    if (states.has(id)) throw input.error(`Two states have the id ${cited(id)}.`, offset);
    const state = draft.unlistedState(attributes.name?.trim() || `q${id}`);
    states.set(id, state);
    if (children.has('final')) draft.accepting.push(state);
    if (!children.has('initial')) continue;
    if (draft.initial.length > 0) {
      throw input.error('A second state is marked initial, but JFLAP keeps only one. Remove a mark.', offset);
    }
    draft.initial.push(state);
  }
  draft.listAllStates();
  draft.requireInitial('Mark one as initial in JFLAP');
  return states;
}

export function readJflap(input: Input): Parsed {
  const xml = parseJflapXml(input);
  const type = xml.structure.children.get('type')?.trim();
  if (type === 're') return readJflapExpression(input, xml.structure.children.get('expression') ?? '');
  if (type === undefined) throw input.error('This JFLAP file has no "type" element.');
  if (type !== 'fa') {
    const kind = OTHER_TYPES.get(type) ?? `of type ${cited(type)}`;
    throw input.error(`This JFLAP file is ${kind}, not a finite automaton or a regular expression.`);
  }
  const draft = new Draft(input);
  const states = readStates(input, draft, xml.states);
  const labels = new JflapLabels(input);
  const afterRange = new Set<number>();
  const beforeEpsilon = new Set<number>();
  for (const { children, offset } of xml.transitions) {
    const [from, to] = ['from', 'to'].map((end) => {
      const id = children.get(end)?.trim() ?? '';
      const state = states.get(id);
      if (state === undefined)
        throw input.error(`The "${end}" of this transition, ${cited(id)}, is no state's id.`, offset);
      return state;
    });
    if (['pop', 'push', 'write', 'move', 'transout'].some((child) => children.has(child))) {
      throw input.error('This transition uses a stack, a tape or an output, which a finite automaton lacks.', offset);
    }
    const label = children.get('read') ?? '';
    if (label === '') beforeEpsilon.add(from);
    else if (label.includes('[')) afterRange.add(to);
    for (const word of labels.meaningOf(label, offset)) {
      input.meter.tick(word.length + 1);
      if (word.length === 0) draft.addEdge(from, EPSILON, to);
      let state = from;
      word.forEach((letters, at) => {
        const next =
          at === word.length - 1 ? to : draft.unlistedState(`${draft.names[from]}→${draft.names[to]}:${at + 1}`);
        draft.addEdge(state, draft.labelFor(letters), next);
        state = next;
      });
    }
  }
  labels.warn();
  const ownFile = input.text.includes(WRITTEN_BY_REGCERT);
  if (!ownFile && [...afterRange].some((state) => beforeEpsilon.has(state))) {
    input.warn(
      "An empty move follows a range. It is taken, as in JFLAP's Step by State; JFLAP's default simulator misses it.",
    );
  }
  const added = draft.states - xml.states.length;
  const dialect = `JFLAP automaton${added === 0 ? '' : ` (${counted(added, 'state')} added inside long labels)`}`;
  return { dialect, language: draft.finishInOrder() };
}
