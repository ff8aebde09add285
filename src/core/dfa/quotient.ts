import { DfaBuilder, Numbering, type Dfa } from './dfa.js';

/** The states of a DFA grouped by their languages, with the steps that tell the groups apart. */
export interface Refined {
  /** For each state its block, or −1 if it is dead. */
  readonly blockOf: Int32Array;
  /** The trace of SPEC.md, as states of the same DFA. */
  readonly splitters: Int32Array;
}

export interface Quotient {
  readonly dfa: Dfa;
  /** For each old state its new one, or −1 if it is dead and left out. */
  readonly image: Int32Array;
  /** The trace that proves the quotient minimal. */
  readonly splitters: Int32Array;
}

/**
 * One state for each block, numbered breadth first in class order, so that equal languages give equal automata.
 * The dead state is left out, except that the empty language keeps it as its start.
 */
export function quotient({ states, accepting, first, moves }: Dfa, { blockOf, splitters }: Refined): Quotient {
  const [builder, numbering] = [new DfaBuilder(states, moves.length / 2), new Numbering()];
  const image = new Int32Array(states).fill(-1);
  if (blockOf[0] === -1) {
    builder.state(false);
    return { dfa: builder.build(), image, splitters };
  }
  // The old states are in breadth-first order, so the first state of each block comes in that order too.
  const leaders: number[] = [];
  for (let state = 0; state < states; state++) {
    if (blockOf[state] === -1) continue;
    image[state] = numbering.of(blockOf[state]);
    if (image[state] === leaders.length) leaders.push(state);
  }
  for (const leader of leaders) {
    builder.state(accepting[leader] === 1);
    for (let at = 2 * first[leader]; at < 2 * first[leader + 1]; at += 2) {
      if (image[moves[at + 1]] !== -1) builder.move(moves[at], image[moves[at + 1]]);
    }
  }
  return { dfa: builder.build(), image, splitters: splitters.map((state) => image[state]) };
}
