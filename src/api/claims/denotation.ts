/** Whether today's reading of an operand denotes the term that a certificate holds: SPEC.md section 10. */
import type { Claim, Goal } from '../../certificates/claims.js';
import type { Reading } from '../../formats/reading.js';
import { ASTRAL, overlaps } from '../../support/ranges.js';
import { mapSubterms } from '../../support/term-table.js';
import type { Verified } from '../proof.js';
import type { Work } from '../work.js';
import { ClaimBuilder, sameAutomaton } from './claim-builder.js';

/**
 * Settles whether two different terms are equal, as happens when a later reader lowers the same text in another
 * way. It is passed in so that this file loads no prover; without it such a certificate is rejected.
 */
export type Bridge = (claim: Claim, work: Work) => Verified<Claim>;

export function sidesOf(goal: Goal): number[] {
  if ('automaton' in goal) return [];
  return 'term' in goal ? [goal.term] : [goal.left, goal.right];
}

export class Denotation {
  private readonly builder: ClaimBuilder;
  /** The builder's number for each term of the claim. */
  private readonly numbers: number[];
  private readonly symbols: ReadonlySet<string>;
  private readonly termsRead = new Map<Reading, number>();
  /** For a term of the claim, the first reading that was found to denote it. */
  private readonly readAs = new Map<number, number>();

  constructor(
    private readonly claim: Claim,
    private readonly work: Work,
    private readonly bridge?: Bridge,
  ) {
    work.reserve(256 * claim.terms.length);
    this.builder = new ClaimBuilder(claim);
    this.numbers = this.builder.include(claim);
    this.symbols = new Set(claim.symbols);
  }

  denotes(reading: Reading, term: number): boolean {
    const { language } = reading;
    if (language.symbols.some((name) => !this.symbols.has(name))) return false;
    if (language.kind === 'regex' && overlaps(this.claim.alphabet, ASTRAL)) return false;
    this.work.tick(language.kind === 'regex' ? 20 * language.terms.length : language.automaton.from.length);
    const read = this.termsRead.get(reading) ?? this.builder.termOf(language);
    this.termsRead.set(reading, read);
    if (!this.equivalent(read, this.numbers[term])) return false;
    if (!this.readAs.has(term)) this.readAs.set(term, read);
    return true;
  }

  /**
   * Terms with one language can differ inside a larger term, as `a` and `a$` do before `b`. So each side of a goal
   * must keep its language when the readings take the places of the terms that they denote.
   */
  holdsInContext(): boolean {
    const { claim, numbers, readAs } = this;
    const replaced: number[] = [];
    claim.terms.forEach((entry, term) => {
      const rebuilt = (): number => this.builder.table.add(mapSubterms(entry, (part) => replaced[part]));
      replaced.push(readAs.get(term) ?? (entry[0] === 'automaton' ? numbers[term] : rebuilt()));
    });
    const sides = new Set(claim.goals.flatMap(sidesOf));
    return [...sides].every((side) => readAs.has(side) || this.equivalent(replaced[side], numbers[side]));
  }

  private equivalent(left: number, right: number): boolean {
    if (left === right || this.areCopies(left, right)) return true;
    return this.bridge?.(this.builder.build([{ kind: 'equiv', left, right }]), this.work).verdict === 'holds';
  }

  /** A claim may hold one automaton twice, as when a conversion leaves it as it was. */
  private areCopies(left: number, right: number): boolean {
    const { table, automata } = this.builder;
    const [first, second] = [table.terms[left], table.terms[right]];
    return (
      first[0] === 'automaton' && second[0] === 'automaton' && sameAutomaton(automata[first[1]], automata[second[1]])
    );
  }
}
