import type { Relation } from '../certificates/evidence.js';
import type { Automaton, Ranges } from '../certificates/terms.js';
import type { Subject } from './space/space.js';

/** An automaton with what its construction knows about it. None of it counts until the checker agrees. */
export interface Construction {
  readonly automaton: Automaton;
  /** Proves that the input equals the automaton, once that is the claim's last. Absent if there is no witness. */
  readonly witness?: () => Relation;
  /** The trace that proves the automaton minimal. */
  readonly splitters?: Int32Array;
}

/** Thrown by a construction that is not defined on a part of its input. */
export class NotApplicable extends Error {
  constructor(
    readonly obstacle: string,
    /** A method that does apply. */
    readonly alternative: string,
  ) {
    super(obstacle);
  }
}

/** An automaton on its own, as entry 0. */
export function subjectOfAutomaton(automaton: Automaton, alphabet: Ranges): Subject {
  return { alphabet, terms: [['automaton', 0]], automata: [automaton] };
}
