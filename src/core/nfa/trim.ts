/** Kaiser's connected component (4.3), taken from both ends: the states that lie on an accepting run. */
import { EMPTY_SET } from '../collections/set-pool.js';
import { reversed } from '../space/state-graph.js';
import type { Annotated } from '../witness/stands-for.js';
import { reachable } from './reach.js';
import { restricted } from './rewrite.js';

/** The meanings must be exact: then a successor that the result lacks is dead, and so included in the empty set. */
export function trim(input: Annotated): Annotated {
  const [reached, live] = [reachable(input.automaton), reachable(reversed(input.automaton))];
  return { ...restricted(input, (state) => reached[state] === 1 && live[state] === 1), reason: () => EMPTY_SET };
}
