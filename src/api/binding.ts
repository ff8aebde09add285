/**
 * Ties a verified claim to what it is said to be about: SPEC.md section 10. The checker proves facts about
 * terms; the sources beside them are the sender's word until they have been read again.
 */
import type { Claim, Goal, Source } from '../certificates/claims.js';
import { MAX_LETTER } from '../certificates/terms.js';
import { readRegex } from '../formats/regex/read.js';
import { InputError } from '../support/failures.js';
import { ASTRAL, contains, overlaps, sameRanges } from '../support/ranges.js';
import { sameAutomaton, sameList } from './claims/claim-builder.js';
import { Denotation, sidesOf, type Bridge } from './claims/denotation.js';
import { alphabetWarnings, allowWholeCharacters, unitsOf } from './claims/letters.js';
import { claimOf, type Question } from './claims/question.js';
import { isSymbolName, wordOfLetters } from './claims/words.js';
import { automatonAt } from './describe/operands.js';
import { rejection } from './failure.js';
import type { Proof, Reading, Verified } from './proof.js';
import type { Work } from './work.js';

export type { Bridge };

/** A verdict is shown in terms of symbols' names and whole characters, of which the checker knows nothing. */
function requireHonestLetters({ claim: { alphabet, characters, symbols, goals }, evidence }: Verified<Claim>): void {
  if (!symbols.every(isSymbolName)) throw rejection('binding', 'the name of a symbol could pass for a character');
  if (characters === undefined) return;
  if (!sameRanges(alphabet, unitsOf(characters))) {
    throw rejection('binding', 'its alphabet does not consist of the units of its characters');
  }
  const isStray = (token: string): boolean =>
    !isSymbolName(token) &&
    !contains(characters, token.codePointAt(0) as number) &&
    !token.split('').every((unit) => contains(characters, unit.charCodeAt(0)));
  for (const holder of [...goals, ...evidence]) {
    if ('word' in holder && [...wordOfLetters(holder.word, symbols)].some(isStray)) {
      throw rejection('binding', 'one of its words is not a string of its characters');
    }
  }
}

/** Reads every regex of the certificate again, and rejects it unless each denotes its term. Files stay unconfirmed. */
export function tieSources(verified: Verified<Claim>, work: Work, bridge?: Bridge): Proof {
  const { claim } = verified;
  requireHonestLetters(verified);
  const denotation = new Denotation(claim, work, bridge);
  const readings = claim.operands.map(({ source, term }, operand) => {
    if (source.kind !== 'regex') return undefined;
    try {
      const reading = readRegex(source, work);
      if (denotation.denotes(reading, term)) return reading;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    throw rejection(
      'binding',
      `the text given for operand ${operand + 1} does not denote the term that the proof is about`,
    );
  });
  if (!denotation.holdsInContext()) {
    throw rejection('binding', 'a goal is built from an operand whose text means something else in that place');
  }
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
function operandsOn(goal: Goal, claim: Claim): number[][] {
  const where = (fits: (term: number) => boolean): number[] =>
    claim.operands.flatMap(({ term }, index) => (fits(term) ? [index] : []));
  if ('automaton' in goal) return [where((term) => automatonAt(claim, term) === claim.automata[goal.automaton])];
  return sidesOf(goal).map((side) => where((term) => term === side));
}

/** Such an automaton is minimal or not whatever other symbols there are, such as those of what it was made from. */
function readsOwnSymbolsOnly({ language }: Reading): boolean {
  return language.kind === 'automaton' && !language.automaton.labels.some((label) => contains(label, MAX_LETTER));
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
  const wanted = claimOf(question, whole, kind === 'minimal' && readsOwnSymbolsOnly(readings[0]) ? claim.symbols : []);
  requireHonestLetters(verified);
  const denotation = new Denotation(claim, work, bridge);
  const letters = (each: Claim): string => JSON.stringify([each.alphabet, each.characters, each.symbols]);
  const sameLetters = letters(claim) === letters(wanted);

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
    if (!sameLetters) return 'another alphabet';
    const [asked] = wanted.goals;
    if (goal.kind === 'match' && asked.kind === 'match' && !sameList(goal.word, asked.word)) return 'another word';
    const stray = readings.findIndex(
      (reading, at) => !denotation.denotes(reading, claim.operands[chosen[at] as number].term),
    );
    if (stray !== -1) return `a term that is not what operand ${stray + 1} denotes`;
    // Minimality belongs to the very automaton, so an equal language is not enough.
    if (goal.kind === 'minimal' && !sameAutomaton(claim.automata[goal.automaton], wanted.automata[0]))
      return 'another automaton';
    return chosen as number[];
  }

  let subject: string | undefined;
  for (const [index, goal] of claim.goals.entries()) {
    if (goal.kind !== kind) continue;
    work.tick(10 * claim.operands.length);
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
