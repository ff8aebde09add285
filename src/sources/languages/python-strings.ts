/** Python's string literals and `str.format`. */
import { unknown, type Evaluator, type Text, type Value } from './language.js';
import type { Syntax } from './syntax.js';
import { concatenation, CONTROLS, plain, textOf } from './values.js';

const ESCAPE = /(\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^]))/;

function unescaped(escape: string, bytes: boolean): string {
  const letter = escape[1];
  if (letter === '\n') return '';
  if ('\\\'"'.includes(letter)) return letter;
  if (bytes && 'uUN'.includes(letter)) return escape;
  if (!/[0-7xuUN]/.test(letter)) return CONTROLS[letter] ?? escape;
  const point = /\d/.test(letter) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
  return point <= (bytes ? 0xff : 0x10ffff)
    ? String.fromCodePoint(point)
    : unknown(`its string has the escape ${escape}`);
}

export function stringLiteral(node: Syntax, evaluator: Evaluator): Text {
  const [opening, written, quotes] = /^(\w*)("""|'''|"|')/.exec(node.text) ?? unknown('its string is malformed');
  const prefix = written.toLowerCase();
  if (prefix.includes('t') || !node.text.slice(opening.length).endsWith(quotes))
    unknown('its string is of an unknown kind');
  const bytes = prefix.includes('b');
  const body = node.text.slice(opening.length, -quotes.length).replace(/\r\n?/g, '\n');
  const literal = (text: string): Text => {
    const pieces = prefix.includes('r')
      ? [text]
      : text.split(ESCAPE).map((piece, at) => (at % 2 === 1 ? unescaped(piece, bytes) : piece));
    return { ...concatenation(pieces.map(plain)), bytes };
  };
  if (!prefix.includes('f')) return literal(body);
  return withFields(body, literal, (field) => {
    const [first, ...rest] = field.trim().split('.');
    return rest.reduce(
      (owner, name) => evaluator.member(owner, name),
      evaluator.named(first, node) ?? unknown(`{${field}} in it is not a constant`),
    );
  });
}

/** Fills in the fields in braces, which may hold nothing but a name or a number. */
export function withFields(
  format: string,
  literal: (text: string) => Text,
  valueOf: (field: string) => Value | undefined,
): Text {
  return concatenation(
    format.split(/(\{\{|\}\}|\{[\w. ]*\}|[{}])/).map((piece, at) => {
      if (at % 2 === 0) return literal(piece);
      if (piece === '{{' || piece === '}}') return plain(piece[0]);
      const value = piece.length > 1 ? valueOf(piece.slice(1, -1)) : unknown('it formats more than plain names');
      const text = value?.kind === 'number' && value.decimal ? plain(String(value.number)) : textOf(value);
      return text.bytes ? unknown('it formats bytes') : text;
    }),
  );
}
