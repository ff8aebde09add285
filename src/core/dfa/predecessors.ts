import { integers } from '../../support/int-list.js';
import type { Dfa } from './dfa.js';

/** The moves into state q are the couples of class and source in `moves[2 * first[q] .. 2 * first[q + 1])`. */
export interface Predecessors {
  readonly first: Int32Array;
  readonly moves: Int32Array;
}

export function predecessorsOf(dfa: Dfa): Predecessors {
  const first = integers(dfa.states + 2);
  const moves = integers(dfa.moves.length);
  for (let at = 1; at < dfa.moves.length; at += 2) first[dfa.moves[at] + 2]++;
  for (let state = 0; state < dfa.states; state++) first[state + 2] += first[state + 1];
  for (let source = 0; source < dfa.states; source++) {
    for (let at = 2 * dfa.first[source]; at < 2 * dfa.first[source + 1]; at += 2) {
      const slot = 2 * first[dfa.moves[at + 1] + 1]++;
      moves[slot] = dfa.moves[at];
      moves[slot + 1] = source;
    }
  }
  return { first, moves };
}

/** 1 for each state from which some word is accepted. */
export function liveStates(dfa: Dfa, { first, moves }: Predecessors): Uint8Array {
  const live = dfa.accepting.slice();
  const stack = integers(dfa.states);
  let height = 0;
  for (let state = 0; state < dfa.states; state++) if (live[state] === 1) stack[height++] = state;
  while (height > 0) {
    const state = stack[--height];
    for (let at = 2 * first[state] + 1; at < 2 * first[state + 1]; at += 2) {
      if (live[moves[at]] === 1) continue;
      live[moves[at]] = 1;
      stack[height++] = moves[at];
    }
  }
  return live;
}
