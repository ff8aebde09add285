import { integers, IntList } from '../../support/int-list.js';
import { DfaBuilder, type Dfa } from './dfa.js';

/** The states of a DFA grouped by their languages, with the steps that tell the groups apart. */
export interface Refined {
  /** For each state its block, a number up to that of the states, or −1 if it is dead. */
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
export function quotient(dfa: Dfa, { blockOf, splitters }: Refined): Quotient {
  const { states, accepting, first, moves } = dfa;
  const builder = new DfaBuilder(states, moves.length / 2);
  const image = integers(states).fill(-1);
  if (blockOf[0] === -1) {
    builder.state(false);
    return { dfa: builder.build(), image, splitters };
  }
  // The old states are in breadth-first order, so the first state of each block comes in that order too.
  const numbers = integers(states + 1).fill(-1);
  const leaders = new IntList(states);
  for (let state = 0; state < states; state++) {
    const block = blockOf[state];
    if (block === -1) continue;
    if (numbers[block] === -1) {
      numbers[block] = leaders.length;
      leaders.push(state);
    }
    image[state] = numbers[block];
  }
  if (leaders.length === states) return { dfa, image, splitters };
  for (let next = 0; next < leaders.length; next++) {
    const leader = leaders.items[next];
    builder.state(accepting[leader] === 1);
    for (let at = 2 * first[leader]; at < 2 * first[leader + 1]; at += 2) {
      const target = image[moves[at + 1]];
      if (target !== -1) builder.move(moves[at], target);
    }
  }
  return { dfa: builder.build(), image, splitters: splitters.map((state) => image[state]) };
}
