import type { Meter } from '../../support/meter.js';
import type { Search } from './search.js';

/** Counts the work of searches, so that they can be given turns by steps: a clock would make results vary. */
export class StepCounter implements Meter {
  steps = 0;

  constructor(private readonly outer: Meter) {}

  tick(steps: number): void {
    this.steps += steps;
    this.outer.tick(steps);
  }

  reserve(bytes: number): void {
    this.outer.reserve(bytes);
  }

  /** Lets a search run for about so many steps. */
  run<A>(search: Search<A>, steps: number): ReturnType<Search<A>['next']> {
    const until = this.steps + steps;
    let result = search.next();
    while (result.done !== true && this.steps++ < until) result = search.next();
    return result;
  }
}
