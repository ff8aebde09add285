/** The general prover: evidence for any goal about languages. */
import type { Goal } from '../certificates/claims.js';
import type { Counterexample } from '../certificates/evidence.js';
import type { Meter } from '../support/meter.js';
import { EMPTY_SET } from './collections/set-pool.js';
import { antichainSearch } from './search/antichain.js';
import { congruenceSearch } from './search/congruence.js';
import { hopcroftKarpSearch } from './search/hopcroft-karp.js';
import { bothScan, sameStartSearch } from './search/same-start.js';
import type { Answer, Problem, Search } from './search/search.js';
import { shortestCounterexample } from './search/shortest.js';
import { simulationSearch } from './search/simulation.js';
import { StepCounter } from './search/step-counter.js';
import { Space, type Direction, type Subject } from './space/space.js';

export type LanguageGoal = Extract<Goal, { kind: 'equiv' | 'subset' | 'disjoint' | 'empty' }>;

const SEARCHES = {
  'hopcroft-karp': hopcroftKarpSearch,
  congruence: congruenceSearch,
  antichain: antichainSearch,
  simulation: simulationSearch,
};

export type Method = keyof typeof SEARCHES;

/** Most everyday claims are settled within the first search's head start, and never build a second space. */
const HEAD_START = 100_000;
const TURN = 20_000;

function problemOf(subject: Subject, goal: LanguageGoal, direction: Direction, meter: Meter): Problem {
  const space = new Space(subject, direction, meter);
  if (goal.kind === 'empty')
    return { space, left: space.setOf(space.terms[goal.term]), right: EMPTY_SET, symmetric: false };
  const [left, right] = [space.terms[goal.left], space.terms[goal.right]];
  if (goal.kind === 'disjoint')
    return { space, left: space.setOf(space.store.and([left, right])), right: EMPTY_SET, symmetric: false };
  return { space, left: space.setOf(left), right: space.setOf(right), symmetric: goal.kind === 'equiv' };
}

/** Each search is exponentially better than the others somewhere, so they take turns. The likeliest is first. */
function contenders(forward: Problem, backward: () => Problem): Search<Answer | undefined>[] {
  function* mirrored(search: (problem: Problem) => Search): Search {
    return yield* search(backward());
  }
  const speculative = bothScan(forward) ? [sameStartSearch(forward)] : [];
  if (forward.symmetric) {
    return [
      ...speculative,
      congruenceSearch(forward),
      mirrored(congruenceSearch),
      antichainSearch(forward),
      mirrored(antichainSearch),
    ];
  }
  const deepFirst = forward.right === EMPTY_SET ? [antichainSearch(forward, 'newest')] : [];
  return [antichainSearch(forward), mirrored(antichainSearch), ...speculative, ...deepFirst];
}

function race(searches: Search<Answer | undefined>[], counter: StepCounter): Answer {
  const spent = searches.map((_, index) => (index === 0 ? -HEAD_START : 0));
  for (;;) {
    const next = spent.indexOf(Math.min(...spent));
    const before = counter.steps;
    const result = counter.run(searches[next], TURN);
    if (result.done === true && result.value !== undefined) return result.value;
    if (result.done === true && next === 0) spent[1] -= HEAD_START;
    spent[next] += result.done === true ? Infinity : counter.steps - before;
  }
}

/** A shortest counterexample if that costs little beside the search so far, or else the one at hand. */
function shortened(found: Counterexample, forward: Problem, counter: StepCounter): Counterexample {
  const result = counter.run(shortestCounterexample(forward), HEAD_START + counter.steps / 4);
  return result.done === true ? result.value : found;
}

/** Without a method, several searches run in both directions; with one, that search runs forward. */
export function decide(subject: Subject, goal: LanguageGoal, meter: Meter, method?: Method): Answer {
  const counter = new StepCounter(meter);
  const forward = problemOf(subject, goal, 'forward', counter);
  let backward: Problem | undefined;
  const mirror = (): Problem => (backward ??= problemOf(subject, goal, 'backward', counter));
  const answer = race(method === undefined ? contenders(forward, mirror) : [SEARCHES[method](forward)], counter);
  return answer.rule === 'word' ? shortened(answer, forward, counter) : answer;
}

export function accepts(subject: Subject, term: number, word: Int32Array, meter: Meter): boolean {
  const space = new Space(subject, 'forward', meter);
  return space.accepts(space.after(space.setOf(space.terms[term]), word));
}
