/**
 * Two unanchored searches are equal if they find matches at the same starts. That stronger claim is often true,
 * and far cheaper: its sets follow one attempt to match where the plain claim follows all attempts at once.
 */
import type { Relation } from '../../certificates/evidence.js';
import { EMPTY_SET } from '../collections/set-pool.js';
import type { Space } from '../space/space.js';
import { Congruence } from './congruence.js';
import { ROOT, type Problem, type Search } from './search.js';

/** Whether the term is `all·r`, which still looks for a start. */
function scans({ store }: Space, term: number): boolean {
  return store.kind(term) === 'cat' && store.first(term) === store.ALL;
}

export function bothScan({ space, left, right }: Problem): boolean {
  return [left, right].every((set) => space.sets.membersOf(set).some((term) => scans(space, term)));
}

/** Returns nothing if the stronger claim is false, which says nothing about the problem itself. */
export function* sameStartSearch({ space, left, right, symmetric }: Problem): Search<Relation | undefined> {
  const search = new Congruence(space, symmetric);
  const halves = new Map<number, readonly [scanning: number, attempts: number]>();
  const split = (set: number): readonly [number, number] => {
    let known = halves.get(set);
    if (known === undefined) {
      const members = space.sets.membersOf(set);
      const part = (scanning: boolean): number =>
        space.sets.of(members.filter((term) => scans(space, term) === scanning));
      halves.set(set, (known = [part(true), part(false)]));
      space.meter.tick(20 + 4 * members.length);
    }
    return known;
  };
  const root = search.meet(left, right, ROOT, 0);
  yield* search.run((node, letterClass, leftSet, rightSet) => {
    const [[leftScan, leftAttempts], [rightScan, rightAttempts]] = [split(leftSet), split(rightSet)];
    // A side that has found its match holds only `all`, and has lost its scanning half.
    if (leftScan === EMPTY_SET || rightScan === EMPTY_SET) return search.owe(node, letterClass, leftSet, rightSet);
    search.owe(node, letterClass, leftScan, rightScan);
    search.owe(node, letterClass, leftAttempts, rightAttempts);
  });
  return search.refuted === -1 ? search.relation([root]) : undefined;
}
