/** SPEC.md section 6: a relation proves an inclusion or an equivalence. */
import { LEFT_IN_RIGHT, RIGHT_IN_LEFT, type Relation } from '../certificates/evidence.js';
import { Rows } from '../certificates/rows.js';
import type { Ranges } from '../certificates/terms.js';
import { Bag, Buckets, Marks } from './collections.js';
import { letterClasses } from './letters.js';
import { passed, reject, type Checked } from './outcome.js';
import { successorsOf } from './successors.js';
import { load, type Terms } from './terms.js';

/** What a relation is to prove: left ⊆ right, or left ≡ right. */
export type Conclusion = readonly [left: number, relation: '⊆' | '≡', right: number];

export function relationProves(goal: Conclusion, relation: Relation, terms: Terms, alphabet: Ranges): Checked {
  const { account, ALL } = terms;
  const { left, right, symmetric, hints, sets } = relation;
  const [offsets, values] = [sets.offsets, account.integers(sets.values.length)];
  const normal = load(terms, relation.terms, terms.graph.states, false);
  for (let at = 0; at < values.length; at++) values[at] = normal(sets.values[at]);
  // Every label is known by now: derivatives make no new ones.
  const classes = letterClasses(alphabet, terms.labels.concat(relation.labels), account);
  const ofHintLabel = classes.ofLabel.slice(terms.labels.length);
  const successors = successorsOf(new Rows(offsets, values), terms, classes);
  const [leftMoves, rightMoves, hintsByClass] = [0, 1, 2].map(() => new Buckets(classes.letters.length, account));

  /** The set T of SPEC.md. */
  const known = new Marks(account);

  function covers(items: ArrayLike<number>, start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (!known.has(items[at])) return known.has(ALL);
    return true;
  }

  /** If T covers the set `needed`, adds the set `gained` to it. */
  function applies(needed: number, gained: number): boolean {
    account.spend(1 + offsets[needed + 1] - offsets[needed] + offsets[gained + 1] - offsets[gained]);
    if (!covers(values, offsets[needed], offsets[needed + 1])) return false;
    for (let at = offsets[gained]; at < offsets[gained + 1]; at++) known.add(values[at]);
    return true;
  }

  /** Why `smaller ⊆ larger` does not follow, if it does not. At each of `places`, `table` has a pair and its ways. */
  function chain(smaller: Bag, larger: Bag, table: Int32Array, places: Bag, way: number): string | undefined {
    account.spend(larger.size);
    known.clear();
    for (let at = 0; at < larger.size; at++) known.add(larger.items[at]);
    for (let at = 0; at < places.size; at++) {
      const used = table[places.items[at]];
      if ((table[places.items[at] + 1] & way) === 0 || applies(right[used], left[used])) continue;
      if (symmetric[used] === 1 && applies(left[used], right[used])) continue;
      return `the hint to use pair ${used} does not apply`;
    }
    return covers(smaller.items, 0, smaller.size) ? undefined : 'a term is left over after the hints';
  }

  function conclusion(smaller: number, larger: number, way: number): Checked {
    const places = new Bag([...relation.conclusion.keys()].filter((at) => at % 2 === 0));
    const [from, to] = [smaller, larger].map((term) => new Bag([...terms.members(term)]));
    const fault = chain(from, to, relation.conclusion, places, way);
    return fault === undefined ? passed : reject('conclusion', `the goal does not follow from the pairs: ${fault}`);
  }

  function step(pair: number, smaller: Buckets, larger: Buckets, way: number): Checked {
    for (let at = 0; at < smaller.used.size; at++) {
      const on = smaller.used.items[at];
      const fault = chain(smaller.bags[on], larger.bags[on], hints.values, hintsByClass.bags[on], way);
      if (fault) return reject('step', `pair ${pair}, letter ${classes.letters[on]}, way ${way}: ${fault}`);
    }
    return passed;
  }

  let rightAccepts = false;

  /** Pairs go in order, and one with the same right side as the pair before it finds that side worked out. */
  function pairHolds(pair: number): Checked {
    const leftAccepts = successors(left[pair], leftMoves);
    if (pair === 0 || right[pair] !== right[pair - 1]) rightAccepts = successors(right[pair], rightMoves);
    if (leftAccepts !== rightAccepts && (leftAccepts || symmetric[pair] === 1)) {
      return reject('acceptance', `pair ${pair}: only its ${leftAccepts ? 'left' : 'right'} side is nullable`);
    }
    hintsByClass.clear();
    const end = hints.offsets[pair + 1];
    for (let at = hints.offsets[pair]; at < end; at += 3) hintsByClass.add(ofHintLabel[hints.values[at]], at + 1);
    const forth = step(pair, leftMoves, rightMoves, LEFT_IN_RIGHT);
    return forth === passed && symmetric[pair] === 1 ? step(pair, rightMoves, leftMoves, RIGHT_IN_LEFT) : forth;
  }

  let result = conclusion(goal[0], goal[2], LEFT_IN_RIGHT);
  if (result === passed && goal[1] === '≡') result = conclusion(goal[2], goal[0], RIGHT_IN_LEFT);
  for (let pair = 0; result === passed && pair < left.length; pair++) result = pairHolds(pair);
  return result;
}
