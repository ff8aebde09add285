import type { Construction } from '../construction.js';
import type { Space } from '../space/space.js';
import { automatonOf, type Dfa } from './dfa.js';
import { powerset, subsetRelation } from './powerset.js';
import { quotient, type Refined } from './quotient.js';

/** The DFA of a set of terms. Its witness is the subset behind each state. */
export function determinise(space: Space, start: number): Construction {
  const subsets = powerset(space, start);
  return {
    automaton: automatonOf(subsets.dfa, space),
    witness: () => subsetRelation(space, subsets, subsets.dfa.states),
  };
}

/** The minimal DFA of a set of terms. Its witness is the block of each subset. */
export function minimise(space: Space, start: number, refine: (dfa: Dfa, space: Space) => Refined): Construction {
  const subsets = powerset(space, start);
  const { dfa, image, splitters } = quotient(subsets.dfa, refine(subsets.dfa, space));
  return {
    automaton: automatonOf(dfa, space),
    witness: () => subsetRelation(space, subsets, dfa.states, image),
    splitters,
  };
}
