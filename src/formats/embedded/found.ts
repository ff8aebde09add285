import type { Position } from '../../support/failures.js';
import { abridge, visible } from '../../support/text.js';
import type { WrittenRegex } from '../regex/read.js';

/** A regex in a source file or a document. It has either a source or the reason why that is not known. */
export type FoundRegex = {
  /** What selects it after the `#`: a dotted name or a JSON pointer. */
  readonly selector?: string;
  /** Without a selector: the nearest enclosing name, if there is one. */
  readonly enclosing?: string;
  readonly position: Position;
} & (
  | { readonly source: WrittenRegex; readonly reason?: undefined }
  | { readonly source?: undefined; readonly reason: string }
);

/** The regexes of one parsed file. */
export interface RegexFinder {
  list(): FoundRegex[];
  /** Undefined when nothing has that name. Throws an `InputError` when it names no one known regex. */
  select(selector: string): FoundRegex | undefined;
}

export type Locate = (offset: number) => Position;

/** Like `positionAt`, for many offsets in one text. */
export function locator(file: string, text: string): Locate {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (offset) => {
    let line = 0;
    for (let beyond = starts.length; beyond - line > 1;) {
      const middle = (line + beyond) >> 1;
      if (starts[middle] <= offset) line = middle;
      else beyond = middle;
    }
    let end = starts[line + 1] ?? text.length;
    while (end > starts[line] && '\r\n'.includes(text[end - 1])) end--;
    return { file, line: line + 1, column: offset - starts[line] + 1, lineText: text.slice(starts[line], end) };
  };
}

export const shown = (name: string): string => visible(abridge(name, 100));
