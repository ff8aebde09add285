/** The build puts this in the place of the Unicode table, which a page holds only if its certificates need it. */
import { sha256 } from '../../formats/digest.js';
import { MissingFromPage } from '../recheck.js';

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
      if (loaded === undefined) throw new MissingFromPage();
      return loaded[key];
    },
  },
);
