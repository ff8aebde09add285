/** The derivatives of a set of terms by all letter classes at once. */
import type { Rows } from '../certificates/rows.js';
import { EPSILON } from '../certificates/terms.js';
import { Bag, type Buckets } from './collections.js';
import { derivativesOf } from './derivatives.js';
import { separate, type LetterClasses } from './letters.js';
import type { Terms } from './terms.js';

type Moves = readonly { readonly classes: readonly number[]; readonly target: number }[];

/** Fills `into` with the derivatives of a set, and says whether the set holds a nullable term. */
type Successors = (set: number, into: Buckets) => boolean;

export function successorsOf(sets: Rows, terms: Terms, { letters, ofLabel }: LetterClasses): Successors {
  const { account } = terms;
  const { states, accepting, first, label, target, close } = terms.graph;
  const { nullable, deriveOnce, front } = derivativesOf(terms);
  const [groupings, movesByTerm, members] = [new Map<string, number[][]>(), new Array<Moves | undefined>(), new Bag()];

  /** One derivative serves each group of classes that the term's front does not tell apart. */
  function movesOf(term: number): Moves {
    const labels = front(term);
    const key = labels.join();
    let groups = groupings.get(key);
    if (groups === undefined) {
      account.allocate(key.length);
      const subsets = labels.map((each) => ofLabel[each]);
      groupings.set(key, (groups = separate(letters.length, subsets, account)));
    }
    const moves = [];
    for (const classes of groups) {
      const targets = terms.members(deriveOnce(term, letters[classes[0]]));
      account.allocate(48 * targets.length);
      for (const each of targets) moves.push({ classes, target: each });
    }
    // A copy has no spare room.
    return moves.slice();
  }

  return (set, into) => {
    members.size = 0;
    for (let at = sets.offsets[set]; at < sets.offsets[set + 1]; at++) members.add(sets.values[at]);
    close(members);
    into.clear();
    let accepts = false;
    for (let at = 0; at < members.size; at++) {
      const term = members.items[at];
      accepts ||= term < states ? accepting[term] === 1 : nullable(term);
      account.spend(term < states ? 1 + first[term + 1] - first[term] : 1);
      if (term >= states) {
        for (const move of (movesByTerm[term - states] ??= movesOf(term))) into.add(move.classes, move.target);
      } else {
        for (let edge = first[term]; edge < first[term + 1]; edge++) {
          if (label[edge] !== EPSILON) into.add(ofLabel[label[edge]], target[edge]);
        }
      }
    }
    return accepts;
  };
}
