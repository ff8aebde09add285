/** The automata of automata-lib, automatonsimulator.com and PySimpleAutomata. */
import { EPSILON } from '../../../../certificates/terms.js';
import { Draft } from '../../draft.js';
import { cited, type Input, type Parsed } from '../../input.js';
import { citedValue, isFields } from './syntax.js';

/** What the three foreign shapes have in common. */
interface Machine {
  readonly states?: unknown;
  readonly initial: unknown;
  readonly accepting: unknown;
  readonly transitions: unknown;
}

export function readMachine(input: Input, dialect: string, machine: Machine): Parsed {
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
