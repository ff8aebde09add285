/** Java's string literals, character literals and text blocks. */
import { unknown } from './language.js';
import { CONTROLS } from './values.js';

/** What `Character.isWhitespace` takes, apart from line ends. */
const BLANK = '[\\t\\v\\f\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]';

export function stringLiteral(literal: string): string {
  // The compiler replaces these before it looks for the end of the string, or for other escapes.
  const translated = literal.replace(/\\u+([\da-fA-F]{4})|\\\\/g, (found, hex?: string) => {
    const character = hex === undefined ? found : String.fromCharCode(parseInt(hex, 16));
    return hex !== undefined && /["'\\\n\r]/.test(character)
      ? unknown(`its string has the escape ${found}`)
      : character;
  });
  const body = translated.startsWith('"""') ? withoutIndent(translated.slice(3, -3)) : translated.slice(1, -1);
  return body.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (found, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    if (escape === '\n' || escape === 's') return escape === 's' ? ' ' : '';
    return (
      (/["'\\]/.test(escape) ? escape : /[btnfr]/.test(escape) ? CONTROLS[escape] : undefined) ??
      unknown(`its string has the escape ${found}`)
    );
  });
}

/** The last line counts for the common indent even if it is blank. */
function withoutIndent(block: string): string {
  const lines = block.split(/\r\n?|\n/).slice(1);
  const isBlank = new RegExp(BLANK);
  const indentOf = (line: string): number => `${line}.`.split('').findIndex((character) => !isBlank.test(character));
  const counted = lines.filter((line, at) => indentOf(line) < line.length || at === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines.map((line) => line.slice(indent, line.length - indentOf(line.split('').reverse().join('')))).join('\n');
}
