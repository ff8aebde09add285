import { simulationOn } from '../nfa/simulation.js';
import type { Space } from '../space/space.js';
import { NO_MEANING, type Annotated, type Reason } from './stands-for.js';

const LEMMAS_PER_STATE = 16;

/**
 * For an NFA of a standard regex. In a count of a nullable body, as in (a?){9}, its runs may skip rounds that the
 * derivatives do not, and lemmas against whole sets then follow the subset automaton. Once they are many, the
 * simulation between the terms cuts them short.
 */
export function withFewLemmas(result: Annotated, space: Space): Annotated {
  const meant = result.meanings.filter((set) => set !== NO_MEANING);
  let bySimulation: Reason | undefined;
  const reason: Reason = (term, set, lemmas) => {
    if (lemmas <= LEMMAS_PER_STATE * meant.length) return set;
    bySimulation ??= simulationOn(new Set([...meant].flatMap((each) => [...space.sets.membersOf(each)])), space).reason;
    return bySimulation(term, set, lemmas);
  };
  return { ...result, reason };
}
