/** Letters, to words as people read them. */
import { FIRST_SYMBOL } from '../certificates/terms.js';
import { counted, quote, visible } from '../support/text.js';

/** A string of characters, or a list of symbols when the claim has named ones. */
export type Word = string | readonly string[];

export function wordOfLetters(letters: ArrayLike<number>, symbols: readonly string[]): Word {
  const tokens: string[] = [];
  for (const letter of Array.from(letters)) {
    const token = letter >= FIRST_SYMBOL ? symbols[letter - FIRST_SYMBOL] : String.fromCodePoint(letter);
    const completesPair = /^[\udc00-\udfff]$/.test(token) && /^[\ud800-\udbff]$/.test(tokens.at(-1) ?? '');
    tokens.push(completesPair ? `${tokens.pop()}${token}` : token);
  }
  return symbols.length === 0 ? tokens.join('') : tokens;
}

const LONGEST_SHOWN = 200;

/** The word as a person can read it and type it back, cut short when it is long. */
export function displayWord(word: Word): string {
  if (word.length === 0) return '"" (the empty word)';
  const show = (part: Word): string =>
    typeof part === 'string'
      ? quote(part)
      : visible(part.map((token) => `<${token.replace(/[\\>]/g, '\\$&')}>`).join(''));
  if (word.length <= LONGEST_SHOWN) return show(word);
  return `${show(word.slice(0, 60))} … ${show(word.slice(-20))} (${counted(word.length, 'letter')})`;
}
