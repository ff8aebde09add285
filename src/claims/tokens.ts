/** Words as people write them, to letters. */
import { FIRST_SYMBOL } from '../certificates/terms.js';
import { InputError } from '../support/failures.js';
import type { Word } from './words.js';

export const isSymbolName = (token: string): boolean => token.length > 2 || [...token].length > 1;

function jsonTokens(text: string): string[] | undefined {
  if (!/^\[\s*["\]]/.test(text)) return undefined;
  try {
    const value = JSON.parse(text) as unknown[];
    return value.every((token) => typeof token === 'string') ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The characters and symbol names of a word. Text is taken literally unless the operands name symbols; then it
 * may also be `<SYN><ACK>`, `SYN ACK`, `SYN,ACK` or a JSON list.
 */
export function tokensOf(word: Word, symbols: readonly string[]): readonly string[] {
  if (typeof word !== 'string') {
    if (Array.isArray(word) && word.every((token) => typeof token === 'string' && token !== ''))
      return word as string[];
    throw new InputError('A word must be a string, or a list of symbols that are not empty.');
  }
  if (symbols.length === 0) return [...word];
  if (symbols.includes(word)) return [word];
  const listed = jsonTokens(word);
  if (listed !== undefined) return tokensOf(listed, symbols);
  const bracketed = word.match(/<(?:\\[^]|[^\\>])+>|[^]/gu) ?? [];
  if (bracketed.some(isSymbolName)) {
    return bracketed.map((token) => (isSymbolName(token) ? token.slice(1, -1).replace(/\\([^])/g, '$1') : token));
  }
  const separated = word.split(/[\s,]+/).filter((token) => token !== '');
  return separated.some((token) => symbols.includes(token)) ? separated : [...word];
}

/** The letters of tokens whose names are all in `symbols`. */
export function lettersOfTokens(tokens: readonly string[], symbols: readonly string[]): Int32Array {
  const numbers = new Map(symbols.map((name, index) => [name, FIRST_SYMBOL + index]));
  return Int32Array.from(
    tokens.flatMap((token) => numbers.get(token) ?? token.split('').map((unit) => unit.charCodeAt(0))),
  );
}
