import { DfaBuilder, type Dfa } from './dfa.js';

/** Where a missing move leads. */
export const NOWHERE = -1;

export function eachMove({ first, moves }: Dfa, state: number, visit: (on: number, target: number) => void): void {
  for (let at = 2 * first[state]; at < 2 * first[state + 1]; at += 2) visit(moves[at], moves[at + 1]);
}

export function targetOf({ first, moves }: Dfa, state: number, on: number): number {
  if (state === NOWHERE) return NOWHERE;
  let low = first[state];
  for (let high = first[state + 1]; low < high;) {
    const middle = (low + high) >> 1;
    if (moves[2 * middle] < on) low = middle + 1;
    else high = middle;
  }
  return low < first[state + 1] && moves[2 * low] === on ? moves[2 * low + 1] : NOWHERE;
}

/** The DFA with every missing move led to a new last state. */
export function completed(dfa: Dfa, classes: number): Dfa {
  if (dfa.moves.length === 2 * classes * dfa.states) return dfa;
  const [builder, sink] = [new DfaBuilder(), dfa.states];
  for (let state = 0; state <= sink; state++) {
    builder.state(dfa.accepting[state] === 1);
    for (let on = 0; on < classes; on++) {
      const target = state < dfa.states ? targetOf(dfa, state, on) : NOWHERE;
      builder.move(on, target === NOWHERE ? sink : target);
    }
  }
  return builder.build();
}
