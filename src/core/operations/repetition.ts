/** Kaiser 4.6.4: one or more rounds, without ε-moves. The star is the union of this with ε. */
import type { Dfa } from '../dfa/dfa.js';
import { eachMove } from '../dfa/moves.js';
import type { Space } from '../space/space.js';
import { subsetDfa, type ClassNfa } from './class-nfa.js';

/** The accepting states get the moves of the start. */
export function repetition(dfa: Dfa, space: Space): Dfa {
  const nfa: ClassNfa = {
    accepts: (state) => dfa.accepting[state] === 1,
    eachMove: (state, visit) => {
      eachMove(dfa, state, visit);
      if (dfa.accepting[state] === 1) eachMove(dfa, 0, visit);
    },
  };
  return subsetDfa(nfa, space);
}
