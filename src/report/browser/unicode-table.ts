/** The build puts this in the place of the Unicode table, which a page holds only if its certificates need it. */
import { MissingUnicodeTable, sha256 } from '../explain/review.js';

/** Set by the build. The table gives regexes their meaning, so the script takes no other. */
declare const UNICODE_SHA256: string;

let loaded: Record<string | symbol, unknown> | undefined;

export function loadUnicodeTable(json: string | undefined): void {
  if (json !== undefined && sha256(json) === UNICODE_SHA256) loaded ??= JSON.parse(json) as typeof loaded;
}

export const table = new Proxy(
  {},
  {
    get(_, key) {
      if (loaded === undefined) throw new MissingUnicodeTable();
      return loaded[key];
    },
  },
);
