/**
 * Ties a verified claim to what it is said to be about: SPEC.md section 10. The checker proves facts about
 * terms; the sources beside them are the sender's word until they have been read again.
 */
import type { Claim, Goal, Source } from '../certificates/claims.js';
import type { Reading } from '../formats/reading.js';
import { readRegex } from '../formats/regex/read.js';
import { InputError } from '../support/failures.js';
import { ASTRAL, overlaps, sameRanges } from '../support/ranges.js';
import { ClaimBuilder, sameAutomaton } from './claims/claim-builder.js';
import { alphabetWarnings, allowWholeCharacters, unitsOf } from './claims/letters.js';
import { claimOf, type Question } from './claims/question.js';
import { rejection } from './failure.js';
import type { Proof, Verified } from './proof.js';
import type { Work } from './work.js';

/**
 * Settles whether two different terms are equal, as happens when a later reader lowers the same text in another
 * way. It is passed in so that this file loads no prover; without it such a certificate is rejected.
 */
export type Bridge = (claim: Claim, work: Work) => Verified<Claim>;

/** Whether a reading denotes the term of the claim's operand with a given index. */
function denotation(claim: Claim, work: Work, bridge?: Bridge): (reading: Reading, operand: number) => boolean {
  if (claim.characters !== undefined && !sameRanges(claim.alphabet, unitsOf(claim.characters))) {
    throw rejection('binding', 'its alphabet does not consist of the units of its characters');
  }
  const builder = new ClaimBuilder(claim);
  const [numbers, symbols] = [builder.include(claim), new Set(claim.symbols)];
  return ({ language }, operand) => {
    if (language.symbols.some((name) => !symbols.has(name))) return false;
    if (language.kind === 'regex' && overlaps(claim.alphabet, ASTRAL)) return false;
    const [left, right] = [builder.termOf(language), numbers[claim.operands[operand].term]];
    return left === right || bridge?.(builder.build([{ kind: 'equiv', left, right }]), work).verdict === 'holds';
  };
}

/** Reads every regex of the certificate again, and rejects it unless each denotes its term. Files stay unconfirmed. */
export function tieSources(verified: Verified<Claim>, work: Work, bridge?: Bridge): Proof {
  const denotes = denotation(verified.claim, work, bridge);
  const readings = verified.claim.operands.map(({ source }, operand) => {
    if (source.kind !== 'regex') return undefined;
    try {
      const reading = work.during('read', () => readRegex(source, work));
      if (denotes(reading, operand)) return reading;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    throw rejection(
      'binding',
      `the text given for operand ${operand + 1} does not denote the term that the proof is about`,
    );
  });
  return { verified, readings, warnings: readings.flatMap((reading) => reading?.warnings ?? []) };
}

/** How two sources differ, if they do. A file may have been renamed. */
function difference(stored: Source, given: Source): string | undefined {
  if (stored.kind === 'regex' && given.kind === 'regex') {
    const text = ({ dialect, pattern, flags }: typeof stored): string =>
      `${dialect} ${[...flags].sort().join('')} ${pattern}`;
    if (text(stored) !== text(given)) return 'another regex';
    return stored.match === given.match ? undefined : `another match mode (${stored.match})`;
  }
  if (stored.kind === 'file' && given.kind === 'file') {
    if (stored.sha256 !== given.sha256) return 'a file with other content';
    const reading = ({ format, options }: typeof stored): string => JSON.stringify([format, options]);
    return reading(stored) === reading(given) ? undefined : 'the same file read with another format or other options';
  }
  return stored.kind === given.kind ? undefined : 'another kind of operand';
}

/** For each side of a goal, the operands that stand there. */
function operandsOn(goal: Goal, { operands, terms }: Claim): number[][] {
  const where = (fits: (term: number) => boolean): number[] =>
    operands.flatMap(({ term }, index) => (fits(term) ? [index] : []));
  if ('automaton' in goal)
    return [where((term) => terms[term][0] === 'automaton' && terms[term][1] === goal.automaton)];
  return ('term' in goal ? [goal.term] : [goal.left, goal.right]).map((side) => where((term) => term === side));
}

/** A proof, and which of its goals is the question. */
export interface Bound extends Proof {
  readonly goal: number;
  /** Whether the goal has the question's operands the other way round. */
  readonly swapped: boolean;
}

/** Finds the question among the goals of a verified claim, or rejects the certificate. The goal may be refuted. */
export function bind(verified: Verified<Claim>, question: Question, work: Work, bridge?: Bridge): Bound {
  const { claim } = verified;
  const { kind, readings } = question;
  const whole = kind === 'minimal' || (overlaps(claim.alphabet, ASTRAL) && allowWholeCharacters(readings));
  const wanted = work.during('read', () => claimOf(question, whole));
  const denotes = denotation(claim, work, bridge);

  /** The operands that answer to the readings, or what the goal is about instead. */
  function operandsFor(goal: Goal, sides: readonly number[][]): number[] | string {
    const chosen = sides.map((side, at) =>
      side.find((index) => !difference(claim.operands[index].source, readings[at].source)),
    );
    const missing = chosen.indexOf(undefined);
    if (missing !== -1) {
      const stored = claim.operands[sides[missing][0]]?.source;
      return `${(stored && difference(stored, readings[missing].source)) ?? 'something else'} as operand ${missing + 1}`;
    }
    const letters = (each: Claim): string => JSON.stringify([each.alphabet, each.characters, each.symbols]);
    if (letters(claim) !== letters(wanted)) return 'another alphabet';
    const [asked] = wanted.goals;
    if (goal.kind === 'match' && asked.kind === 'match' && goal.word.join() !== asked.word.join())
      return 'another word';
    const stray = readings.findIndex((reading, at) => !denotes(reading, chosen[at] as number));
    if (stray !== -1) return `a term that is not what operand ${stray + 1} denotes`;
    // Minimality belongs to the very automaton, so an equal language is not enough.
    if (goal.kind === 'minimal' && !sameAutomaton(claim.automata[goal.automaton], wanted.automata[0]))
      return 'another automaton';
    return chosen as number[];
  }

  let subject: string | undefined;
  for (const [index, goal] of claim.goals.entries()) {
    if (goal.kind !== kind) continue;
    const sides = operandsOn(goal, claim);
    for (const swapped of kind === 'equiv' || kind === 'disjoint' ? [false, true] : [false]) {
      const found = operandsFor(goal, swapped ? sides.toReversed() : sides);
      if (typeof found === 'string') {
        subject ??= found;
        continue;
      }
      const warnings = [...readings.flatMap((reading) => reading.warnings), ...alphabetWarnings(question.alphabet)];
      return {
        verified,
        readings: claim.operands.map((_, operand) => readings[found.indexOf(operand)]),
        warnings,
        goal: index,
        swapped,
      };
    }
  }
  const kinds = [...new Set(claim.goals.map((goal) => goal.kind))].join(' and ');
  throw rejection('binding', `it is valid, but it is about ${subject ?? `${kinds}, not ${kind}`}`);
}
