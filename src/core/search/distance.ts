import { IntList } from '../../support/int-list.js';
import type { TermStore } from '../space/term-store.js';

/** Priorities index an array. */
const FARTHEST = 4096;

/**
 * A guess at how many letters a term is from acceptance. It adds up over an and, although the parts read the same
 * letters, so that progress in any part counts.
 */
export function distanceGuess(store: TermStore): (term: number) => number {
  const known = new IntList();
  const firstTerm = store.graph.size;

  function guess(term: number): number {
    if (store.nullable(term)) return 0;
    const parts = store.parts(term).map(distance);
    switch (store.kind(term)) {
      case 'alt':
        return parts.reduce((least, part) => Math.min(least, part), FARTHEST);
      case 'repeat':
        return store.min(term) * parts[0];
      default:
        return Math.max(
          1,
          parts.reduce((sum, part) => sum + part, 0),
        );
    }
  }

  /** Parts are older than the whole, so filling in order never recurses. */
  function distance(term: number): number {
    if (term < firstTerm) return guess(term);
    while (firstTerm + known.length <= term) known.push(Math.min(guess(firstTerm + known.length), FARTHEST));
    return known.items[term - firstTerm];
  }

  return distance;
}
