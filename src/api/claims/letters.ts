/** The letters that a claim's words are made of. */
import type { Claim } from '../../certificates/claims.js';
import { FIRST_SYMBOL, MAX_LETTER, type Ranges } from '../../certificates/terms.js';
import type { Reading } from '../../formats/reading.js';
import { readRegex } from '../../formats/regex/read.js';
import { surrogatePairs } from '../../formats/regex/surrogates.js';
import { InputError } from '../../support/failures.js';
import { unlimited } from '../../support/meter.js';
import { ASTRAL, CODE_UNITS, overlaps, rangesOfLetters, subtract, SURROGATES, unite } from '../../support/ranges.js';
import { quote } from '../../support/text.js';
import { isSymbolName, tokensOf, type Word } from './words.js';

export type Letters = Pick<Claim, 'alphabet' | 'characters' | 'symbols'>;

export interface LetterOptions {
  /** The user's alphabet; every string unless given. */
  readonly alphabet?: Word;
  /** Symbols that words of the claim mention. */
  readonly moreSymbols?: readonly string[];
  /** Keep an astral label as one letter, where splitting it would add states. Only for automata. */
  readonly wholeCharacters?: boolean;
}

export const symbolsOf = (readings: readonly Reading[]): string[] => [
  ...new Set(readings.flatMap(({ language }) => language.symbols)),
];

const mentions = ({ language }: Reading, letters: Ranges): boolean =>
  language.kind === 'automaton' && language.automaton.labels.some((label) => overlaps(label, letters));

/** Whether these operands have the same verdicts over whole characters as over UTF-16 units. */
export const allowWholeCharacters = (readings: readonly Reading[]): boolean =>
  readings.every((reading) => reading.language.kind === 'automaton' && !mentions(reading, SURROGATES));

/** The UTF-16 units of a set of characters; symbols pass through. */
export const unitsOf = (characters: Ranges): Ranges =>
  unite([subtract(characters, ASTRAL), ...surrogatePairs(characters).flat()]);

export function everyLetter(symbols: readonly string[], wholeCharacters: boolean): Ranges {
  return unite([
    CODE_UNITS,
    wholeCharacters ? ASTRAL : [],
    symbols.length > 0 ? [FIRST_SYMBOL, FIRST_SYMBOL + symbols.length - 1] : [],
  ]);
}

/** `[a-z0-9]` is a class. Brackets without a range inside are letters like any other. */
function classIn(alphabet: Word): Ranges | undefined {
  if (typeof alphabet !== 'string' || !/^\[.+-.+\]$/s.test(alphabet)) return undefined;
  const { language } = readRegex({ dialect: 'js', pattern: alphabet, flags: '', match: 'full' }, unlimited);
  const term = language.kind === 'regex' ? language.terms[language.root] : undefined;
  if (term?.[0] === 'class' && !/[\ud800-\udfff]/.test(alphabet)) return term[1];
  throw new InputError(`The alphabet ${quote(alphabet)} is not one class of UTF-16 units. List its letters instead.`);
}

export function alphabetWarnings(alphabet: Word | undefined): string[] {
  if (typeof alphabet !== 'string' || classIn(alphabet) !== undefined) return [];
  if (/\w-\w/.test(alphabet) && !alphabet.includes('<')) {
    return [
      `The alphabet ${quote(alphabet)} was read letter by letter, hyphen included. For ranges write [${alphabet}].`,
    ];
  }
  return /^\{?\w(?:, ?\w)+\}?$/.test(alphabet)
    ? [`The alphabet ${quote(alphabet)} was read letter by letter, commas included.`]
    : [];
}

export function lettersFor(readings: readonly Reading[], options: LetterOptions): Letters {
  const named = symbolsOf(readings);
  const given = options.alphabet === undefined ? undefined : classIn(options.alphabet);
  const tokens = options.alphabet === undefined || given !== undefined ? [] : tokensOf(options.alphabet, named);
  const symbols = [...new Set([...named, ...(options.moreSymbols ?? []), ...tokens.filter(isSymbolName)])].sort();
  if (FIRST_SYMBOL + symbols.length > MAX_LETTER)
    throw new InputError('There are more than three million named symbols, which is the limit.');
  const whole = options.wholeCharacters === true && readings.some((reading) => mentions(reading, ASTRAL));
  if (options.alphabet === undefined) return { alphabet: everyLetter(symbols, whole), symbols };

  const letterOf = (token: string): number =>
    isSymbolName(token) ? FIRST_SYMBOL + symbols.indexOf(token) : (token.codePointAt(0) as number);
  const characters = given ?? rangesOfLetters(tokens.map(letterOf));
  if (characters.length === 0)
    throw new InputError('The alphabet is empty. Give its letters, as in --alphabet 01, or leave it out.');
  if (whole || !overlaps(characters, ASTRAL)) return { alphabet: characters, symbols };
  return { alphabet: unitsOf(characters), characters, symbols };
}
