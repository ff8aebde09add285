/** A regex where it stands in a source file or a document. */
import type { MatchMode } from '../certificates/claims.js';
import { finderFor, findRegex, type FoundRegex } from '../sources/find.js';
import type { Reading } from '../formats/reading.js';
import { readRegex } from '../formats/regex/read.js';
import { InputError, type Position } from '../support/failures.js';
import type { Meter } from '../support/meter.js';

/** A reading, with the place of a regex that stands in a file. */
export interface PlacedReading extends Reading {
  readonly position?: Position;
}

/** Reads the regex that a selector means in one file. */
export type InPlaceReader = (selector: string, match: MatchMode | undefined, meter: Meter) => PlacedReading;

/** Parses the file once, however many regexes are then read from it. */
export function inPlaceReader(name: string, text: string): InPlaceReader {
  const parsed = finderFor(name, text);
  let all: FoundRegex[] | undefined;
  const finder = { ...parsed, list: () => (all ??= parsed.list()) };
  return (selector, match, meter) => {
    const { source, position } = findRegex(name, text, selector, finder);
    try {
      const reading = readRegex({ ...source, match: match ?? source.match }, meter);
      return { ...reading, summary: `${name}#${selector} on line ${position.line}, ${reading.summary}`, position };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const column = error.position === undefined ? '' : `At column ${error.position.column} of the pattern: `;
      throw new InputError(column + error.message, position);
    }
  };
}
