import type { Construction } from '../construction.js';
import type { Space } from '../space/space.js';
import { automatonOf, type Determinised, type Dfa } from './dfa.js';
import { hopcroft } from './hopcroft.js';
import { powerset, subsetRelation } from './powerset.js';
import { quotient, type Refined } from './quotient.js';

/** The witness is the subset behind each state. */
export function ofSubsets(space: Space, subsets: Determinised): Construction {
  return {
    automaton: automatonOf(subsets.dfa, space),
    witness: () => subsetRelation(space, subsets, subsets.dfa.states),
  };
}

/** The witness is the block of each subset. */
export function ofBlocks(space: Space, subsets: Determinised, refined: Refined): Construction {
  const { dfa, image, splitters } = quotient(subsets.dfa, refined);
  return {
    automaton: automatonOf(dfa, space),
    witness: () => subsetRelation(space, subsets, dfa.states, image),
    splitters,
  };
}

/** The DFA of a set of terms. */
export const determinise = (space: Space, start: number): Construction => ofSubsets(space, powerset(space, start));

/** The minimal DFA of a set of terms. */
export function minimise(space: Space, start: number, refine: (dfa: Dfa, space: Space) => Refined): Construction {
  const subsets = powerset(space, start);
  return ofBlocks(space, subsets, refine(subsets.dfa, space));
}

/**
 * Gives a refinement trace to an algorithm that yields only blocks. The checker splits by a block as it stands at
 * that step, so the rounds of Moore's algorithm and the marks of a table are no trace. Hopcroft's order on the
 * finished quotient is one; had the algorithm left two equal states apart, the checker would reject it.
 */
export function withTrace(blocksOf: (dfa: Dfa, space: Space) => Int32Array): (dfa: Dfa, space: Space) => Refined {
  return (dfa, space) => {
    const blockOf = blocksOf(dfa, space);
    const { dfa: minimal, image } = quotient(dfa, { blockOf, splitters: new Int32Array() });
    const member = new Int32Array(minimal.states);
    image.forEach((block, state) => block === -1 || (member[block] = state));
    return { blockOf, splitters: hopcroft(minimal, space).splitters.map((block) => member[block]) };
  };
}
