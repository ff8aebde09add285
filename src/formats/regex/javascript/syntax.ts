/** Parses the `js` and `ext` dialects with regexpp. */
import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import { InputError } from '../../../support/failures.js';
import { abridge, quote } from '../../../support/text.js';
import type { PatternBuilder } from '../builder.js';
import { scanSymbol } from '../escapes.js';

export interface Syntax {
  readonly tree: AST.Pattern;
  /** The named symbols by offset. In the tree each is a class that stands in its place. */
  readonly symbolsAt: ReadonlyMap<number, string>;
}

/** Syntax of other engines that JavaScript rejects, with what to write instead. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\(\?[a-z]*-?[a-z]+\)/, 'JavaScript has no inline flags: write /…/i or (?i:…).'],
  [/^\(\?P</, 'JavaScript names a group as (?<name>…).'],
  [/^\(\?>/, 'JavaScript has no atomic groups.'],
  [/^\(\?#/, 'JavaScript has no comments in a pattern.'],
  [/^[*+?}]\+/, 'JavaScript has no possessive quantifiers.'],
];

export function checkFlags(pattern: string, flags: string): void {
  const refuse = (message: string, at: number): never => {
    throw new InputError(message, {
      line: 1,
      column: pattern.length + at + 3,
      lineText: `/${pattern}/${flags}`,
    });
  };
  const otherwise = `If the slashes belong to the pattern, write ${quote(abridge(`js:/${pattern}/${flags}`, 60))}.`;
  for (let at = 0; at < flags.length; at++) {
    const flag = flags[at];
    if (!'dgimsuvy'.includes(flag)) {
      refuse(`${quote(flag)} is not a flag: JavaScript has d, g, i, m, s, u, v and y. ${otherwise}`, at);
    }
    if (flags.indexOf(flag) < at) refuse(`The flag ${flag} is given twice. ${otherwise}`, at);
    if (/u.*v|v.*u/.test(flags.slice(0, at + 1))) refuse('The flags u and v exclude each other. Keep one.', at);
  }
}

export function parseJavaScript(builder: PatternBuilder, flags: string, extended: boolean): Syntax {
  const options = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const { text, symbolsAt, unclosed } = survey(builder, options.unicodeSets, extended);
  try {
    return {
      tree: new RegExpParser({ ecmaVersion: 2025 }).parsePattern(text, 0, text.length, options),
      symbolsAt,
    };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    return explain(builder, error, options.unicode || options.unicodeSets, unclosed);
  }
}

function explain(builder: PatternBuilder, error: RegExpSyntaxError, unicode: boolean, unclosed?: number): never {
  const { pattern } = builder;
  const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).replace(/^numbers/, 'Numbers');
  let at = Math.min(error.index, pattern.length);
  if (cause.startsWith('Unterminated') && at === pattern.length && unclosed !== undefined) {
    const [opening, closing] = pattern[unclosed] === '(' ? '()' : '[]';
    builder.fail(`${cause}: this ${opening} has no ${closing}. Write \\${opening} for the character.`, unclosed);
  }
  // The parser stands after these faults, and at the others.
  if (/^(?:Nothing to repeat|Numbers out|Range out|Invalid property name)/.test(cause)) at = Math.max(at - 1, 0);
  const nearby = [0, 1, 2].map((back) => pattern.slice(Math.max(at - back, 0), at + 16));
  let advice = FOREIGN.find(([syntax]) => nearby.some((piece) => syntax.test(piece)))?.[1];
  if (cause === 'Nothing to repeat') advice ??= 'Put a backslash before it for the character.';
  if (cause === 'Invalid escape' && unicode) {
    advice ??=
      'Under the u or v flag, which JSON Schema implies, a character that needs no backslash must not have one.';
  }
  return builder.fail(advice === undefined ? `${cause}.` : `${cause}. ${advice}`, at);
}

/**
 * Bounds the nesting before the recursive parser meets it, and hides each named symbol behind a class of the
 * same length, so that offsets stay true and a quantifier takes the whole symbol.
 */
function survey(
  builder: PatternBuilder,
  classesNest: boolean,
  extended: boolean,
): { text: string; symbolsAt: Map<number, string>; unclosed: number | undefined } {
  const { pattern } = builder;
  const symbolsAt = new Map<number, string>();
  const open: number[] = [];
  let text = '';
  let classDepth = 0;
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === '\\') {
      at++;
    } else if (character === '[' && (classDepth === 0 || classesNest)) {
      classDepth++;
      builder.checkGroupDepth(open.push(at) - (classDepth === 1 ? 1 : 0), at);
    } else if (classDepth > 0) {
      if (character !== ']') continue;
      classDepth--;
      open.pop();
    } else if (character === '(') {
      builder.checkGroupDepth(open.push(at), at);
      if (pattern.startsWith('?<', at + 1)) at += 2;
    } else if (character === ')') {
      open.pop();
    } else if (character === '<' && extended) {
      if (pattern.endsWith('\\k', at) && isEscaped(pattern, at - 1)) continue;
      const { text: name, end } = scanSymbol(builder, at);
      symbolsAt.set(at, name);
      text += `${pattern.slice(text.length, at)}[${'_'.repeat(end - at - 2)}]`;
      at = end - 1;
    }
  }
  return { text: text + pattern.slice(text.length), symbolsAt, unclosed: open.at(-1) };
}

function isEscaped(pattern: string, at: number): boolean {
  let first = at;
  while (pattern[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}
