import type { MatchMode } from '../certificates/claims.js';
import { hasAutomatonExtension } from '../formats/automata/detect.js';
import type { Reading } from '../formats/reading.js';
import { notationWarnings, parseRegexNotation } from '../formats/regex/notation.js';
import { readRegex } from '../formats/regex/read.js';
import type { Meter } from '../support/meter.js';

export { readRegex as readWrittenRegex };

const IN_PLACE = /^(.*[^\\]\.(?:[cm]?[jt]sx?|json|ya?ml))#([^]*)$/i;
const PLAIN_PATH = /^(?:[a-zA-Z]:[\\/][^*?|]*|[\w@~ ,=./\u00c0-\uffff-]+)$/;

/** Splits `src/email.ts#EMAIL` into the file and the selector. */
export function splitInPlace(text: string): { path: string; selector: string } | undefined {
  const found = IN_PLACE.exec(text);
  return found === null ? undefined : { path: found[1], selector: found[2] };
}

/** Whether the text is meant as a file, judged by its form alone: a mistyped name must not become a regex. */
export function looksLikeFile(text: string): boolean {
  if (text === '-' || text.startsWith('file:')) return true;
  if (/^(?:js|ext|textbook|posix):/.test(text) || /^\/.+\/[dgimsuvy]*$/s.test(text)) return false;
  if (splitInPlace(text) !== undefined) return true;
  if (hasAutomatonExtension(text) && !/\\\.\w+$/.test(text)) return true;
  const endsInExtension = /[^./]\.(?=\d*[a-z])[a-z\d]{2,7}$/i.test(text);
  return (endsInExtension || /^(?:\.\.?|~)\/[^.]/.test(text)) && PLAIN_PATH.test(text);
}

/** A regex in one of the command line's notations. */
export function readRegexText(text: string, match: MatchMode | undefined, meter: Meter): Reading {
  const reading = readRegex(parseRegexNotation(text, match).source, meter);
  return { ...reading, warnings: [...notationWarnings(text), ...reading.warnings] };
}
