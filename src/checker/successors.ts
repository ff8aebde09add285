/** The derivatives of a set of terms by all letter classes at once. */
import type { Rows } from '../certificates/rows.js';
import { Bag, Marks, type Buckets } from './collections.js';
import { derivativesOf } from './derivatives.js';
import { separate, type LetterClasses } from './letters.js';
import type { Terms } from './terms.js';

/** Fills `into` with the derivatives of a set, and says whether the set holds a nullable term. */
type Successors = (set: number, into: Buckets) => boolean;

export function successorsOf(sets: Rows, terms: Terms, { letters, ofLabel }: LetterClasses): Successors {
  const { account, VOID } = terms;
  const { states, accepting, first, label, target, close } = terms.graph;
  const { nullable, skipTo, deriveOwn, front } = derivativesOf(terms);
  const [groups, groupsByFront] = [new Array<number[]>(), new Map<number, number[]>()];
  const [members, skippedTo] = [new Bag(), new Marks(account)];

  /** The numbers of the groups of classes that a front does not tell apart. */
  function groupsOf(front: number): number[] {
    const subsets = terms.members(front).map((each) => ofLabel[terms.labelOfClass.get(each) as number]);
    return separate(letters.length, subsets, account).groups.map((each) => groups.push(each) - 1);
  }

  /** From `starts[t - states]` on, up to a −1: couples of a group and a member of t's own derivative by its letters. */
  const [moves, starts]: number[][] = [[], []];
  let group = 0;

  function fileMove(summand: number): void {
    if (terms.node(summand).operator === 'alt') terms.node(summand).parts.forEach(fileMove);
    else moves.push(group, summand);
  }

  function fileMoves(term: number): void {
    let own = groupsByFront.get(front(term));
    if (own === undefined) groupsByFront.set(front(term), (own = groupsOf(front(term))));
    starts[term - states] = moves.length;
    for (let at = 0; at < own.length; at++) deriveOwn(term, letters[groups[(group = own[at])][0]], fileMove);
    account.allocate(24 * (moves.push(-1) - starts[term - states]));
  }

  function addMoves(term: number, into: Buckets): void {
    // As with ε-moves, a tail that many members share is gone through once.
    if (skipTo(term) !== VOID && skippedTo.add(skipTo(term) - states)) members.add(skipTo(term));
    while (starts.length <= term - states) starts.push(-1);
    if (starts[term - states] === -1) fileMoves(term);
    for (let at = starts[term - states]; moves[at] !== -1; at += 2) into.add(groups[moves[at]], moves[at + 1]);
  }

  // The label of an ε-move is −1, and holds no class.
  const ofEdge = [[], ...ofLabel];

  return (set, into) => {
    members.size = 0;
    for (let at = sets.offsets[set]; at < sets.offsets[set + 1]; at++) members.add(sets.values[at]);
    close(members);
    into.clear();
    skippedTo.clear();
    let accepts = false;
    for (let at = 0; at < members.size; at++) {
      const term = members.items[at];
      accepts ||= term < states ? accepting[term] === 1 : nullable(term);
      account.spend(term < states ? 1 + first[term + 1] - first[term] : 1);
      if (term >= states) addMoves(term, into);
      else for (let edge = first[term]; edge < first[term + 1]; edge++) into.add(ofEdge[label[edge] + 1], target[edge]);
    }
    return accepts;
  };
}
