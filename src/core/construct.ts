/** Every construction of an automaton, by name. */
import type { Meter } from '../support/meter.js';
import type { Construction } from './construction.js';
import { determinise, minimise } from './dfa/determinise.js';
import { hopcroft } from './dfa/hopcroft.js';
import { Space, type Subject } from './space/space.js';

/** One term of a claim's table, as a construction gets it. */
interface Input {
  readonly space: Space;
  /** The set of the term's members. */
  readonly start: number;
}

const CONSTRUCTIONS = {
  powerset: ({ space, start }) => determinise(space, start),
  hopcroft: ({ space, start }) => minimise(space, start, hopcroft),
} satisfies Record<string, (input: Input) => Construction>;

export type AutomatonMethod = keyof typeof CONSTRUCTIONS;

export function construct(subject: Subject, term: number, method: AutomatonMethod, meter: Meter): Construction {
  const space = new Space(subject, 'forward', meter);
  return CONSTRUCTIONS[method]({ space, start: space.setOf(space.terms[term]) });
}
