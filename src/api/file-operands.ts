/** Operands that come from the content of files. Kept apart from regex operands, so that it loads only when used. */
import type { MatchMode } from '../certificates/claims.js';
import { findRegex } from '../formats/embedded/find.js';
import type { Reading } from '../formats/reading.js';
import { readRegex } from '../formats/regex/read.js';
import type { Position } from '../support/failures.js';
import type { Meter } from '../support/meter.js';

export { readAutomatonFile } from '../formats/automata/read.js';
export { decodeText } from '../formats/decode-text.js';

/** A reading, with the place of a regex that stands in a file. */
export interface PlacedReading extends Reading {
  readonly position?: Position;
}

/** The regex that `name#selector` means, where `text` is that file's text. */
export function readInPlace(
  name: string,
  text: string,
  selector: string,
  match: MatchMode | undefined,
  meter: Meter,
): PlacedReading {
  const { source, position } = findRegex(name, text, selector);
  const reading = readRegex({ ...source, match: match ?? source.match }, meter);
  return { ...reading, summary: `${name}#${selector} on line ${position.line}, ${reading.summary}`, position };
}
