import type { Counterexample } from '../../certificates/evidence.js';
import { EMPTY_SET } from '../collections/set-pool.js';
import { eachJointMove, ROOT, Trail, type Problem, type Search } from './search.js';

/** The most readable of the shortest counterexamples, by plain breadth-first search. The problem must have one. */
export function* shortestCounterexample({ space, left, right, symmetric }: Problem): Search<Counterexample> {
  const trail = new Trail(space);
  const everything = space.sets.singleton(space.store.ALL);
  trail.meet(left, right, ROOT, 0);
  for (let node = 0; node < trail.size; node++) {
    const [from, to] = [trail.pairs.firsts.items[node], trail.pairs.seconds.items[node]];
    if (space.accepts(from) ? !space.accepts(to) : symmetric && space.accepts(to)) return trail.wordTo(node);
    eachJointMove(space, from, to, (letterClass, first, second) => {
      const hopeless = first === second || (!symmetric && (first === EMPTY_SET || second === everything));
      if (!hopeless) trail.meet(first, second, node, letterClass);
    });
    yield;
  }
  throw new Error('a counterexample was found once and then not again');
}
