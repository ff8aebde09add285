import type { Claim } from '../../certificates/claims.js';
import type { Reading } from '../../formats/reading.js';
import { InputError } from '../../support/failures.js';
import { contains } from '../../support/ranges.js';
import { ClaimBuilder } from './claim-builder.js';
import { lettersFor, symbolsOf, type Letters } from './letters.js';
import { displayWord, isSymbolName, lettersOfTokens, tokensOf, wordOfLetters, type Word } from './words.js';

/** How many operands each kind of question takes. */
export const ARITY = { equiv: 2, subset: 2, disjoint: 2, empty: 1, match: 1, minimal: 1 } as const;

export type QuestionKind = keyof typeof ARITY;

/** What a user asks, with its operands read. */
export interface Question {
  readonly kind: QuestionKind;
  readonly readings: readonly Reading[];
  /** For `match`. */
  readonly word?: Word;
  readonly alphabet?: Word;
}

/** The letters of a word that must lie within the claim's alphabet. */
export function wordWithin(tokens: readonly string[], { alphabet, characters, symbols }: Letters): Int32Array {
  const word = lettersOfTokens(tokens, symbols);
  const outside = (token: string): boolean =>
    !isSymbolName(token) && !contains(characters ?? [], token.codePointAt(0) as number);
  const stray = word.find((letter) => !contains(alphabet, letter));
  const culprit = stray === undefined ? characters && tokens.find(outside) : wordOfLetters([stray], symbols);
  if (culprit === undefined) return word;
  throw new InputError(`The word holds ${displayWord(culprit)}, which is outside the alphabet. Add it to --alphabet.`);
}

/** A claim with one goal. The last two parameters are for meeting a certificate that was made so. */
export function claimOf(
  { kind, readings, word, alphabet }: Question,
  wholeCharacters = kind === 'minimal',
  unusedSymbols: readonly string[] = [],
): Claim {
  if (kind === 'minimal' && readings[0].language.kind !== 'automaton') {
    throw new InputError('Only an automaton can be minimal. For the minimal DFA of a regex use convert --to min-dfa.');
  }
  const tokens = kind === 'match' ? tokensOf(word as Word, symbolsOf(readings)) : [];
  const letters = lettersFor(readings, {
    alphabet,
    moreSymbols: [...unusedSymbols, ...tokens.filter(isSymbolName)],
    wholeCharacters,
  });
  const builder = new ClaimBuilder(letters);
  const [left, right] = readings.map((reading) => builder.add(reading));
  if (kind === 'minimal') return builder.build([{ kind, automaton: 0 }]);
  if (kind === 'match') return builder.build([{ kind, term: left, word: wordWithin(tokens, letters) }]);
  return builder.build([kind === 'empty' ? { kind, term: left } : { kind, left, right }]);
}
