/** Operands that are regexes. */
import type { Dialect, MatchMode } from '../../certificates/claims.js';
import type { Reading } from '../../formats/reading.js';
import { parseRegexNotation } from '../../formats/regex/operand.js';
import { notationWarnings } from '../../formats/regex/notation.js';
import { readRegex } from '../../formats/regex/read.js';
import { DIALECTS, isWrittenRegex, MATCH_MODES } from '../../formats/written-regex.js';
import { InputError } from '../../support/failures.js';
import type { Meter } from '../../support/meter.js';

/** A regex given by its parts. Like a bare pattern it must match the whole string, unless `match` says otherwise. */
export interface PatternOperand {
  readonly dialect: Dialect;
  readonly pattern: string;
  readonly flags?: string;
  readonly match?: MatchMode;
}

export interface RegexSettings {
  /** Overrides the match mode. */
  readonly match?: MatchMode;
}

/** A regex in one of the command line's notations. */
export function readRegexText(text: string, { match }: RegexSettings, meter: Meter): Reading {
  const reading = readRegex(parseRegexNotation(text, match).source, meter);
  return { ...reading, warnings: [...notationWarnings(text), ...reading.warnings] };
}

export function readPattern(operand: PatternOperand, settings: RegexSettings, meter: Meter): Reading {
  const { dialect, pattern, flags = '', match = 'full' } = operand;
  const written = { dialect, pattern, flags, match: settings.match ?? match };
  if (isWrittenRegex(written)) return readRegex(written, meter);
  throw new InputError(
    `A pattern is { dialect, pattern, flags?, match? }, with one of the dialects ${DIALECTS.join(', ')}, ` +
      `text for the pattern and the flags, and ${MATCH_MODES.join(' or ')} for match.`,
  );
}
