/** The build puts this in the place of the Unicode table, which a page holds only if its certificates need it. */
import { MissingUnicodeTable } from '../../api/explain/review.js';

let loaded: Record<string | symbol, unknown> | undefined;

export function loadUnicodeTable(json: string | undefined): void {
  if (json !== undefined) loaded ??= JSON.parse(json) as typeof loaded;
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
