/**
 * Inclusion of automata by antichains in both directions, of which either may be exponentially better. A proof has
 * to reach every state of the smaller side, so the direction that reaches them faster gets most of the steps.
 */
import { Antichain, searchWith } from './antichain.js';
import type { Problem, Search } from './search.js';
import type { StepCounter } from './step-counter.js';

const TURN = 5000;
/** A direction leads if, after the same number of turns, it has reached so many times the states of the other. */
const CLEAR_LEAD = 1.25;
/** The leader's turns for each of the other's. A wrong guess costs no more than this factor. */
const LEADER_SHARE = 5;

class Runner {
  /** After each turn, how many states it had expanded. A piece of work that overruns counts as several turns. */
  readonly progress: number[] = [];
  private spent = 0;
  private readonly antichain: Antichain;
  private readonly search: Search;

  constructor(
    problem: Problem,
    private readonly counter: StepCounter,
  ) {
    this.antichain = new Antichain(problem.space);
    this.search = searchWith(this.antichain, problem);
  }

  takeTurn(): ReturnType<Search['next']> {
    const before = this.counter.steps;
    const result = this.counter.run(this.search, TURN);
    this.spent += this.counter.steps - before;
    while (TURN * (this.progress.length + 1) <= this.spent) this.progress.push(this.antichain.termsExpanded);
    return result;
  }

  /** Its turns so far, with those of a leader counting less. */
  standingAgainst({ progress: other }: Runner): number {
    const last = Math.min(this.progress.length, other.length) - 1;
    const leads = last >= 0 && this.progress[last] > CLEAR_LEAD * other[last];
    return this.progress.length / (leads ? LEADER_SHARE : 1);
  }
}

/** The second direction is set up only when the first has taken about as many steps as that costs. */
export function* twoWaySearch(problem: Problem, mirrored: () => Problem, counter: StepCounter): Search {
  const setUpTurns = 2 + problem.space.store.graph.edges.length / 2 / TURN;
  const forward = new Runner(problem, counter);
  let backward: Runner | undefined;
  for (;;) {
    if (forward.progress.length >= setUpTurns) backward ??= new Runner(mirrored(), counter);
    const next = backward && backward.standingAgainst(forward) < forward.standingAgainst(backward) ? backward : forward;
    const result = next.takeTurn();
    if (result.done === true) return result.value;
    yield;
  }
}
