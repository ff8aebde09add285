/** JFLAP 4 to 7: finite automata and regular expressions. */
import { EPSILON } from '../../../../certificates/terms.js';
import { counted } from '../../../../support/text.js';
import { Draft } from '../../draft.js';
import { cited, type Input, type Parsed } from '../../input.js';
import { readJflapExpression } from './expression.js';
import { JflapLabels } from './labels.js';
import { parseJflapXml, type JflapElement } from './xml.js';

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
