import type { MatchMode } from '../certificates/claims.js';
import type { AutomatonJson } from '../formats/automata/json-format.js';
import type { ReadOptions } from '../formats/automata/options.js';
import { readAutomatonFile } from '../formats/automata/read.js';
import { readAutomatonValue } from '../formats/automata/readers/json/own.js';
import type { Reading } from '../formats/reading.js';
import { InputError } from '../support/failures.js';
import type { Meter } from '../support/meter.js';
import { quote } from '../support/text.js';
import { looksLikeFile, readRegexText, readWrittenRegex } from './regex-operands.js';

/** An automaton file that the caller has loaded. The name serves to detect the format, and in messages. */
export interface FileOperand extends ReadOptions {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** A regex written as on the command line, a `RegExp` (a search, as in `test`), an automaton, or a file. */
export type Operand = string | RegExp | AutomatonJson | FileOperand;

export function readOperand(operand: Operand, match: MatchMode | undefined, meter: Meter): Reading {
  if (match !== undefined && match !== 'full' && match !== 'search') {
    throw new InputError(`match must be "full" or "search", not ${String(match)}.`);
  }
  if (typeof operand === 'string') {
    if (!looksLikeFile(operand)) return readRegexText(operand, match, meter);
    throw new InputError(
      `${quote(operand)} looks like a file name, and the library opens no files. ` +
        'Pass { name, content } for a file, or put js: in front of a regex.',
    );
  }
  if (Object.prototype.toString.call(operand) === '[object RegExp]') {
    const { source, flags } = operand as RegExp;
    return readWrittenRegex({ dialect: 'js', pattern: source, flags, match: match ?? 'search' }, meter);
  }
  if (typeof operand !== 'object' || operand === null) {
    throw new InputError(
      `An operand must be a string, a RegExp, an automaton or { name, content }, not ${String(operand)}.`,
    );
  }
  if (!('content' in operand)) return readAutomatonValue(operand, meter);
  const { name, content, ...options } = operand;
  if (typeof name !== 'string' || (typeof content !== 'string' && !ArrayBuffer.isView(content))) {
    throw new InputError('A file operand needs a name, and its content as a string or a Uint8Array.');
  }
  return readAutomatonFile({ name, content }, options, meter);
}
