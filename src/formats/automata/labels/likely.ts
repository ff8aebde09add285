/** What people mean by labels that their tools read otherwise. */
import type { Ranges } from '../../../certificates/terms.js';
import { CODE_UNITS, rangesOf, subtract } from '../../../support/ranges.js';

const EPSILON_NAME =
  /^(?:[εɛϵλΛ]|\\?(?:eps|epsilon|varepsilon|lambda|Epsilon|Lambda|EPS)|<eps>|\$\\(?:var)?epsilon\$)$/;

export const looksLikeEpsilon = (text: string): boolean => EPSILON_NAME.test(text);

/** The letters of `[a-zA-Z_]`, `[^"]`, `a-z` or `0..9`. Undefined for anything else, escapes included. */
export function likelyClass(text: string): Ranges | undefined {
  const bare = /^([0-9])(?:-|–|\.\.\.?)([0-9])$|^([a-z])(?:-|–|\.\.\.?)([a-z])$/i.exec(text);
  const [, negated, body] =
    bare === null
      ? (/^\[(\^?)([^\]\\]+)\]$/.exec(text) ?? [])
      : ['', '', `${bare[1] ?? bare[3]}-${bare[2] ?? bare[4]}`];
  if (body === undefined) return undefined;
  const bounds: number[] = [];
  for (const [, low, high = low] of body.matchAll(/(.)(?:-(.))?/gsu)) {
    bounds.push(low.codePointAt(0) ?? 0, high.codePointAt(0) ?? 0);
    if (bounds[bounds.length - 2] > bounds[bounds.length - 1]) return undefined;
  }
  return negated === '' ? rangesOf(bounds) : subtract(CODE_UNITS, rangesOf(bounds));
}

/** The parts of `a, b`, trimmed. A comma inside brackets or quotes, or one that stands as a part, is no separator. */
export function splitChoices(text: string, separators = ','): string[] {
  const parts: string[] = [];
  let part = '';
  let blank = true;
  for (const [piece] of text.matchAll(/\[[^[\]]{2,200}\]|(?<![^\s,])(['"]),\1(?![^\s,])|[^]/g)) {
    if (separators.includes(piece) && !blank) {
      parts.push(part.trim());
      [part, blank] = ['', true];
    } else {
      part += piece;
      blank &&= piece.trim() === '';
    }
  }
  return blank ? (parts.length > 0 ? parts : [text]) : [...parts, part.trim()];
}
