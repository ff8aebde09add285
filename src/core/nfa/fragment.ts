import { EPSILON, type Automaton, type Ranges } from '../../certificates/terms.js';
import { AutomatonBuilder } from '../../support/automaton-builder.js';

/** An edge without letters is an ε-move. */
export type Edge = readonly [from: number, letters: Ranges | undefined, to: number];

/** An NFA in plain lists, whose start is state 0. */
export interface Fragment {
  readonly states: number;
  readonly accepting: readonly number[];
  readonly edges: readonly Edge[];
}

export function automatonOfFragment({ states, accepting, edges }: Fragment): Automaton {
  const builder = new AutomatonBuilder();
  const labels = new Map<Ranges | undefined, number>([[undefined, EPSILON]]);
  builder.states = states;
  builder.initial.push(0);
  for (const state of accepting) builder.accepting.push(state);
  for (const [from, letters, to] of edges) {
    if (!labels.has(letters)) labels.set(letters, builder.labelFor(letters as Ranges));
    builder.addEdge(from, labels.get(letters) as number, to);
  }
  return builder.build();
}
