/** Kaiser 4.6.3: concatenation without ε-moves. */
import type { Dfa } from '../dfa/dfa.js';
import { eachMove } from '../dfa/moves.js';
import type { Space } from '../space/space.js';
import { subsetDfa, type ClassNfa } from './class-nfa.js';

/** The accepting states of the first, and those alone, get the moves of the second's start. */
export function concatenation(first: Dfa, second: Dfa, space: Space): Dfa {
  const offset = first.states;
  const inSecond: ClassNfa['eachMove'] = (state, visit) =>
    eachMove(second, state, (on, target) => visit(on, offset + target));
  const nfa: ClassNfa = {
    accepts: (state) =>
      state < offset
        ? first.accepting[state] === 1 && second.accepting[0] === 1
        : second.accepting[state - offset] === 1,
    eachMove: (state, visit) => {
      if (state >= offset) return inSecond(state - offset, visit);
      eachMove(first, state, visit);
      if (first.accepting[state] === 1) inSecond(0, visit);
    },
  };
  return subsetDfa(nfa, space);
}
