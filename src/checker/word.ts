/** SPEC.md section 5: running a word through terms. */
import { right } from 'fp-ts/lib/Either.js';
import type { Claim } from '../certificates/claims.js';
import type { Account } from './budget.js';
import { derivativesOf } from './derivatives.js';
import { graphOf } from './graph.js';
import { includes } from './letters.js';
import { reject, type Checked } from './outcome.js';
import { load, Terms } from './terms.js';

/** Whether each of the subjects, which are entries of the claim's table, accepts the word. */
export function run(word: Int32Array, subjects: readonly number[], claim: Claim, account: Account): Checked<boolean[]> {
  const stray = word.findIndex((letter) => !includes(claim.alphabet, letter));
  if (stray !== -1) return reject('word-letters', `letter ${stray} of the word is outside the alphabet`);
  const terms = new Terms(graphOf(claim.automata, account), account);
  const [normal, { derive, nullable }] = [load(terms, claim.terms, 0, false), derivativesOf(terms)];
  const isBoolean = (term: number): boolean => ['and', 'not'].includes(terms.node(term).operator);

  /** The parts of an outer and are run one by one, since their derivative together is as large as their product. */
  function acceptsRule(term: number): boolean {
    const { operator, parts } = terms.node(term);
    account.spend(1 + word.length + parts.length);
    if (operator === 'and') return parts.every(accepts);
    if (operator === 'not') return !accepts(parts[0]);
    if (operator === 'alt' && parts.some(isBoolean)) return parts.some(accepts);
    return nullable(word.reduce((rest, letter) => derive(rest, letter), term));
  }

  const known = new Map<number, boolean>();
  const accepts = (term: number): boolean => known.get(term) ?? known.set(term, acceptsRule(term)).get(term) === true;
  return right(subjects.map((subject) => accepts(normal(subject))));
}
