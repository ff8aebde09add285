/** JSON files: our own format, and the shapes of automata-lib, automatonsimulator.com and PySimpleAutomata. */
import { EPSILON } from '../../../../certificates/terms.js';
import { visible } from '../../../../support/text.js';
import { Draft } from '../../draft.js';
import { cited, type Input, type Parsed } from '../../input.js';
import { scanWrittenJson } from './scan.js';
import { citedValue, JSON_FORMAT, parseAutomatonJson } from './own.js';

type Fields = Readonly<Record<string, unknown>>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `JSON.parse` keeps the last of two equal keys, which would drop a transition without a word. */
function refuseRepeatedKeys(input: Input, text: string): void {
  const open: Set<string>[] = [];
  const structure = /["{}:]/g;
  for (let start = 0, end = 0; structure.test(text);) {
    const at = structure.lastIndex - 1;
    input.meter.tick(1);
    if (text[at] === '"') {
      for (start = at, end = at + 1; text[end] !== '"'; end++) if (text[end] === '\\') end++;
      structure.lastIndex = ++end;
    } else if (text[at] === '{') open.push(new Set());
    else if (text[at] === '}') open.pop();
    else {
      const key = JSON.parse(text.slice(start, end)) as string;
      const keys = open[open.length - 1];
      if (keys.has(key)) throw input.error(`The key ${cited(key)} appears twice. Merge the two entries.`, start);
      keys.add(key);
    }
  }
}

function parseJson(input: Input, text: string): unknown {
  input.meter.reserve(8 * text.length);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const cause = visible(message.replace(/ (in JSON )?at position.*| is not valid JSON$/s, ''));
    throw input.error(`This is not valid JSON: ${cause}.`, offset === undefined ? undefined : Number(offset));
  }
}

/** What the three foreign shapes have in common. */
interface Machine {
  readonly states?: unknown;
  readonly initial: unknown;
  readonly accepting: unknown;
  readonly transitions: unknown;
}

function readMachine(input: Input, dialect: string, machine: Machine): Parsed {
  const draft = new Draft(input);
  const wrong = (what: string, value: unknown): Error =>
    input.error(`Read as ${dialect}, it should have ${what} where it has ${citedValue(value ?? 'nothing')}.`);
  // Numbers become strings as keys but stay numbers as values, so both must name the same state.
  const name = (value: unknown, what: string): string => {
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw wrong(what, value);
  };
  const state = (value: unknown): number => {
    const text = name(value, 'the name of a state');
    if (declared === undefined || draft.find(text) !== undefined) return draft.state(text);
    throw input.error(`The state ${cited(text)} is not among "states".`);
  };
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
  const addEdges = (from: unknown, symbol: string, targets: unknown): void => {
    const label = symbol === '' ? EPSILON : draft.tokenLabel(symbol);
    for (const to of list(targets)) draft.addEdge(state(from), label, state(to));
    input.meter.tick(1);
  };

  const declared = machine.states === undefined ? undefined : list(machine.states);
  for (const each of declared ?? []) draft.state(name(each, 'the name of a state'));
  for (const each of list(machine.initial ?? [])) draft.initial.push(state(each));
  if (!Array.isArray(machine.accepting)) throw wrong('a list of accepting states', machine.accepting);
  for (const each of machine.accepting) draft.accepting.push(state(each));
  if (Array.isArray(machine.transitions)) {
    for (const triple of machine.transitions) {
      if (!Array.isArray(triple) || triple.length !== 3) throw wrong('[from, symbol, to]', triple);
      addEdges(triple[0], name(triple[1], 'a symbol'), triple[2]);
    }
  } else if (isFields(machine.transitions)) {
    for (const [from, row] of Object.entries(machine.transitions)) {
      if (!isFields(row)) throw wrong('an object from symbols to states', row);
      for (const [symbol, targets] of Object.entries(row)) addEdges(from, symbol, targets);
    }
  } else throw wrong('transitions', machine.transitions);
  draft.requireInitial('Add it to the file');
  if (draft.labels.some((ranges) => [0x3b5, 0x3bb, 0x3f5].includes(ranges[0]))) {
    input.warn('ε or λ is read as a letter, since only the empty symbol reads nothing. See --epsilon.');
  }
  return { dialect, language: draft.finish() };
}

/** What the file is instead of a finite automaton, if its fields tell. */
function otherMachine(json: Fields): string | undefined {
  if ('stack_symbols' in json || /^pda$/i.test(typeof json.type === 'string' ? json.type : '')) {
    return 'a pushdown automaton';
  }
  if ('tape_symbols' in json) return 'a Turing machine';
  if ('final_state' in json && 'input_symbols' in json) return 'a generalised NFA, whose labels are regexes';
  if (json.format === 'regcert-certificate') return 'a certificate (regcert check verifies those)';
  if ('initial' in json && isFields(json.states)) return 'a statechart, which ignores unhandled events';
  return undefined;
}

export function readJsonFile(input: Input): Parsed {
  const [text, scanned] = scanWrittenJson(input) ?? [input.text];
  const json = parseJson(input, text);
  refuseRepeatedKeys(input, text);
  if (!isFields(json)) throw input.error(`An automaton is a JSON object, but this is ${citedValue(json)}.`);
  if (json.format === JSON_FORMAT) return parseAutomatonJson(json, input, scanned);
  const other = otherMachine(json);
  if (other !== undefined) throw input.error(`This is ${other}. Only finite automata can be read here.`);
  const { states, transitions } = json;
  const initial = json.initial_states ?? json.initial_state;
  if ('final_states' in json) {
    return readMachine(input, 'automata-lib JSON', { states, transitions, initial, accepting: json.final_states });
  }
  if ('accepting_states' in json) {
    const accepting = json.accepting_states;
    return readMachine(input, 'PySimpleAutomata JSON', { states, transitions, initial, accepting });
  }
  // The top-level transitions of automatonsimulator.com are only its drawing.
  const inner = typeof json.type === 'string' && /^[dn]fa$/i.test(json.type) ? json[json.type.toLowerCase()] : null;
  if (isFields(inner)) {
    const machine = { transitions: inner.transitions, initial: inner.startState, accepting: inner.acceptStates };
    return readMachine(input, 'automatonsimulator JSON', machine);
  }
  if ('format' in json || 'transitions' in json) return parseAutomatonJson(json, input);
  throw input.error(
    'This JSON is no automaton of regcert, automata-lib, automatonsimulator or PySimpleAutomata. ' +
      'For a regex inside a JSON document, write FILE#/pointer.',
  );
}
