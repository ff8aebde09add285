/** Ways to tamper with certificates, as plain JSON values. All choices come from a seeded `Dice`. */
import { certificateJson } from '../../src/support/certificate-json.js';
import { A, B, C } from './trees.js';

export class Dice {
  constructor(seed) {
    this.state = seed;
  }

  /** A whole number below `bound`. */
  roll(bound) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }

  pick(items) {
    return items[this.roll(items.length)];
  }
}

export const plain = (certificate) => JSON.parse(certificateJson(certificate));
export const copy = (value) => JSON.parse(JSON.stringify(value));

const RANGES = [[], [A, A], [B, B], [C, C], [A, B], [B, C], [A, C], [A, A, C, C]];

function someTerm(dice, before) {
  const part = () => dice.roll(before);
  if (before === 0 || dice.roll(4) === 0)
    return dice.pick([['eps'], ['and', []], ['alt', []], ['class', dice.pick(RANGES)]]);
  return dice.pick([
    [dice.pick(['alt', 'and', 'cat']), [part(), part()]],
    [dice.pick(['not', 'ahead', 'behind']), part()],
    ['repeat', part(), dice.roll(3), dice.pick([2, null])],
  ]);
}

/** Takes a pair out, and drops or redirects the hints that name it. */
export function removePair(relation, pair, dice) {
  for (const column of ['left', 'right', 'symmetric', 'hints']) relation[column].splice(pair, 1);
  const stand = relation.left.length > 0 && dice.roll(2) === 0 ? dice.roll(relation.left.length) : undefined;
  const renumber = (row, size) => {
    for (let at = row.length - 2; at >= 0; at -= size) {
      if (row[at] === pair && stand === undefined) row.splice(at + 2 - size, size);
      else row[at] = row[at] === pair ? stand : row[at] - (row[at] > pair ? 1 : 0);
    }
  };
  relation.hints.forEach((row) => renumber(row, 3));
  renumber(relation.conclusion, 2);
}

/** One change that keeps the relation well formed, so that it reaches the rules. */
function tamperWithRelation(relation, states, dice) {
  const { terms, labels, sets, left, right, symmetric, hints, conclusion } = relation;
  if (states + terms.length === 0) terms.push(someTerm(dice, 0));
  if (labels.length === 0) labels.push(dice.pick(RANGES));
  if (sets.length === 0) sets.push([]);
  const [somePair, someSet, someMember] = [left, sets, { length: states + terms.length }].map(
    (list) => () => dice.roll(list.length),
  );
  const addPair = () => [left.push(someSet()), right.push(someSet()), symmetric.push(dice.roll(2)), hints.push([])];
  if (left.length === 0) addPair();
  const [pair, set, ways, entry] = [somePair(), dice.pick(sets), 1 + dice.roll(3), dice.roll(terms.length)];
  const [row, hint] = [hints[pair], 3 * dice.roll(hints[pair].length / 3)];
  dice.pick([
    addPair,
    () => removePair(relation, pair, dice),
    () => (symmetric[pair] ^= 1),
    () => ([left[pair], right[pair]] = [right[pair], left[pair]]),
    () => (dice.pick([left, right])[pair] = someSet()),
    () => (dice.pick([left, right])[pair] = sets.push([...set, someMember()]) - 1),
    () => set.push(someMember()),
    () => set.splice(dice.roll(set.length), 1),
    () => row.splice(hint, 3),
    () => row.splice(hint, dice.pick([0, 3]), dice.roll(labels.length), dice.pick([pair, somePair()]), ways),
    () => row.length > 0 && (row[hint + 2] = ways),
    () => conclusion.splice(2 * dice.roll(conclusion.length / 2), dice.pick([0, 2]), pair, ways),
    () => conclusion.splice(2 * dice.roll(conclusion.length / 2), 2),
    () => (labels[dice.roll(labels.length)] = dice.pick(RANGES)),
    () => (terms[entry] = someTerm(dice, states + entry)),
    () => set.push(states + terms.push(someTerm(dice, states + terms.length)) - 1),
    () => (relation.direction = relation.direction === 'forward' ? 'backward' : 'forward'),
  ])();
}

function tamperWithList(list, item, dice) {
  list.splice(dice.roll(list.length + 1), dice.roll(2), ...(dice.roll(3) === 0 ? [] : [item]));
}

/** Changes the first piece of evidence in place, and leaves the claim and the verdict alone. */
export function tamperWithEvidence({ claim, evidence: [piece] }, dice) {
  const states = claim.automata.reduce((sum, automaton) => sum + automaton.states, 0);
  if (piece.rule === 'relation') tamperWithRelation(piece, states, dice);
  if (piece.rule === 'word') tamperWithList(piece.word, dice.pick([A, A, B, B, C, C + 1]), dice);
  if (piece.rule === 'refinement') tamperWithList(piece.splitters, dice.roll(states), dice);
  if (piece.rule !== 'twins') return;
  if (dice.roll(3) > 0) tamperWithRelation(piece.relation, states, dice);
  else piece[dice.pick(['first', 'second'])] = dice.roll(states + 1);
}

function placesIn(holder) {
  const inner = (key) => (typeof holder[key] === 'object' && holder[key] !== null ? placesIn(holder[key]) : []);
  return Object.keys(holder).flatMap((key) => [[holder, key], ...inner(key)]);
}

/** Changes any one value in place, with no regard for what belongs there. */
export function tamperBlindly(certificate, dice) {
  const places = placesIn(certificate);
  const [[holder, key], [donor, donorKey]] = [dice.pick(places), dice.pick(places)];
  const value = holder[key];
  if (typeof value === 'number' && dice.roll(4) > 0) holder[key] = value + dice.pick([-1, 1, 2]);
  else if (Array.isArray(holder) && dice.roll(2) === 0) holder.splice(+key, ...dice.pick([[1], [0, copy(value)]]));
  else holder[key] = copy(dice.pick([donor[donorKey], donor[donorKey], 0, -1, 0.5, 2 ** 31, null, '', [], {}]));
}

const SCRAPS = [...'{}[]":,-.eE019 \n\\\u0000\u00e9\ufeff', 'null', 'true', '\\u0061', '"rule":"word",', '[]', '1,'];

/** The text with a scrap put in, a piece cut out, or a piece repeated. */
export function tamperWithText(text, dice) {
  const at = dice.roll(text.length);
  const middle = dice.pick(['', dice.pick(SCRAPS), dice.pick(SCRAPS), text.slice(at, at + dice.roll(20))]);
  return text.slice(0, at) + middle + text.slice(at + dice.pick([0, 0, 1, 1, 2]));
}
