/** From a question to its claim. Proving and checking both come through here. */
import type { Claim } from '../certificates/claims.js';
import type { Reading } from '../formats/reading.js';
import type { Meter } from '../support/meter.js';
import { ClaimBuilder } from './builder.js';
import { deterministic, minimal } from './kinds/automata.js';
import type { Kind, Settings } from './kinds/kind.js';
import { disjoint, empty, equiv, subset } from './kinds/languages.js';
import { match } from './kinds/match.js';
import { allowWholeCharacters, alphabetWarnings, lettersFor, symbolsOf, wordWithin, type Alphabet } from './letters.js';
import { isSymbolName, tokensOf } from './tokens.js';
import type { Word } from './words.js';

/** The questions that a user can ask, by the names of their commands. */
export const QUESTIONS = { equiv, subset, disjoint, empty, match, minimal };
export const KINDS = { ...QUESTIONS, deterministic };

export type QuestionKind = keyof typeof QUESTIONS;

export const isQuestionKind = (name: unknown): name is QuestionKind =>
  typeof name === 'string' && Object.hasOwn(QUESTIONS, name);

/** How many operands and words follow the name of a question. */
export const arityOf = ({ operands, takesWord }: Kind): number => operands + (takesWord === true ? 1 : 0);

/** What is asked, with its operands read. */
export interface Question {
  readonly kind: keyof typeof KINDS;
  readonly readings: readonly Reading[];
  readonly word?: Word;
  readonly alphabet?: Alphabet;
  readonly settings?: Settings;
  /** Set only by `formsOf`. */
  readonly wholeCharacters?: boolean;
}

/** The settings of that kind among some options. */
export const settingsFor = (kind: Question['kind'], options: object): Settings =>
  Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== undefined && KINDS[kind].settings?.includes(key)),
  );

export function claimOf(question: Question, meter: Meter): Claim {
  const { readings, alphabet, settings = {} } = question;
  const kind = KINDS[question.kind];
  const tokens = kind.takesWord === true ? tokensOf(question.word as Word, symbolsOf(readings)) : [];
  const wholeCharacters = kind.wholeCharacters ?? question.wholeCharacters;
  const letters = lettersFor(readings, { alphabet, moreSymbols: tokens.filter(isSymbolName), wholeCharacters });
  const builder = new ClaimBuilder(letters);
  const terms = readings.map((reading) => builder.add(reading));
  const [word, cut] = [wordWithin(tokens, letters), (term: number): number => builder.cut(term)];
  const goals = kind.goals({ table: builder.table, readings, terms, word, settings, cut, meter });
  return builder.build(goals, kind.settings && { kind: question.kind, ...settings });
}

/**
 * The question, and any other that has the same answer: SPEC.md section 10.2. A conversion compares automata by
 * whole characters, which is the same as by units if neither mentions half a character.
 */
export function formsOf(question: Question): Question[] {
  const alsoWhole = question.kind === 'equiv' && allowWholeCharacters(question.readings);
  return alsoWhole ? [question, { ...question, wholeCharacters: true }] : [question];
}

export const warningsOf = ({ readings, alphabet }: Pick<Question, 'readings' | 'alphabet'>): string[] => [
  ...readings.flatMap((reading) => reading.warnings),
  ...alphabetWarnings(alphabet),
];
