/** Operations on constants that the languages share. */
import { unknown, type Text, type Value } from './language.js';

const MAX_LENGTH = 10_000_000;

export const textOf = (value: Value | undefined): Text =>
  value?.kind === 'text' ? value : unknown('a part of it is no constant string');

export function concatenation(values: readonly Value[]): Text {
  const pieces = values.map(textOf);
  const bytes = pieces.some((piece) => piece.bytes);
  if (pieces.reduce((sum, { text }) => sum + text.length, 0) > MAX_LENGTH) unknown('it is too long');
  const texts = pieces.map(({ text }) => text).filter((text) => text !== '');
  // Python keeps two such halves apart, which a JavaScript string cannot.
  if (texts.some((text, at) => /^[\udc00-\udfff]/.test(text) && /[\ud800-\udbff]/.test(texts[at - 1]?.at(-1) ?? ''))) {
    unknown('two lone surrogates stand side by side in it');
  }
  return { kind: 'text', text: texts.join(''), bytes };
}

export const plain = (text: string): Text => ({ kind: 'text', text });

export const joined = (separator: Value, items: readonly Value[]): Text =>
  concatenation(items.flatMap((item, at) => (at === 0 ? [item] : [separator, item])));

export const itemsOf = (value: Value | undefined): readonly Value[] =>
  value?.kind === 'list' ? value.items : unknown('a part of it is no constant list');

/** `+` on strings, and `+` and `|` on flags. `numberOf` knows the constants of the standard library. */
export function operation(
  operator: string,
  operands: readonly Value[],
  numberOf: (value: Value) => number,
): Value | undefined {
  if (operator === '+' && operands.some(({ kind }) => kind === 'text')) return concatenation(operands);
  if (operator !== '+' && operator !== '|') return undefined;
  return { kind: 'number', number: operands.map(numberOf).reduce((a, b) => (operator === '+' ? a + b : a | b)) };
}

/** A format in the manner of `printf` with nothing but `%s` and `%%`. */
export function formatted(format: Value, values: readonly Value[]): Text {
  const { text, bytes } = textOf(format);
  const rest = [...values];
  const pieces = text.split(/(%[^]?)/).map((piece, at): Value => {
    if (at % 2 === 0 || piece === '%%') return { kind: 'text', text: at % 2 === 0 ? piece : '%', bytes };
    return (piece === '%s' ? rest.shift() : undefined) ?? unknown('its format has more than a %s for each value');
  });
  return rest.length === 0 ? concatenation(pieces) : unknown('its format lacks a %s for some value');
}

/** The letters of a sum of flags. `letters` has one for each bit, or ? if that flag cannot be read. */
export function flagLetters(number: number, letters: string): string {
  const flags = [...number.toString(2)].reverse().flatMap((bit, at) => (bit === '0' ? [] : (letters[at] ?? '?')));
  return flags.includes('?') ? unknown('it has a flag that is not supported') : flags.join('');
}

export function integer(text: string): Value | undefined {
  return /^(?:0|[1-9]\d{0,8}|0[xX][\da-fA-F]{1,7})$/.test(text)
    ? { kind: 'number', number: Number(text), decimal: true }
    : undefined;
}

export const CONTROLS: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
