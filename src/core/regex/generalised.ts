import { EPSILON, type Automaton } from '../../certificates/terms.js';
import type { Algebra } from './algebra.js';
import type { Expression } from './expression.js';

/** For each state that an edge leads to, the expression on it. */
export type Row = Map<number, Expression>;

/** Eberl and Brunner's generalised NFA: the automaton's states, then a start that no edge enters, then an end. */
export interface Generalised {
  readonly rows: Row[];
  /** Also the number of the automaton's own states. */
  readonly start: number;
  readonly end: number;
}

/** Turns a generalised NFA, which it may change, into a regex. */
export type Solver = (graph: Generalised, algebra: Algebra) => Expression;

export function addTo(row: Row, target: number, expression: Expression, algebra: Algebra): void {
  row.set(target, algebra.alt([row.get(target) ?? algebra.VOID, expression]));
}

/** Removes an entry, and returns what it held. */
export function takeFrom(row: Row, target: number, algebra: Algebra): Expression {
  const expression = row.get(target) ?? algebra.VOID;
  row.delete(target);
  return expression;
}

export function generalised(automaton: Automaton, algebra: Algebra): Generalised {
  const { states, from, label, to } = automaton;
  const [start, end] = [states, states + 1];
  const rows = Array.from({ length: states + 2 }, (): Row => new Map());
  const labels = automaton.labels.map((ranges) => algebra.letters(ranges));
  from.forEach((state, edge) =>
    addTo(rows[state], to[edge], label[edge] === EPSILON ? algebra.EPS : labels[label[edge]], algebra),
  );
  for (const state of automaton.initial) rows[start].set(state, algebra.EPS);
  for (const state of automaton.accepting) rows[state].set(end, algebra.EPS);
  return { rows, start, end };
}
