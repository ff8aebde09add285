/** One kind of tree for JSON and YAML, with offsets and with duplicate keys kept. */
import { InputError } from '../../support/failures.js';
import type { Locate } from '../positions.js';

export interface Entry {
  readonly key: string;
  readonly offset: number;
  readonly value: Value;
  /** YAML's `<<`, which lends the entries of other mappings. */
  readonly merges?: boolean;
}

/** An alias is the very value that it names. The keys of a list are its indices. */
export type Value =
  | { readonly kind: 'string'; readonly offset: number; readonly text: string }
  | { readonly kind: 'mapping' | 'list'; readonly offset: number; readonly entries: Entry[] }
  | { readonly kind: 'other'; readonly offset: number };

const MAX_DEPTH = 500;

export function checkDepth(depth: number, offset: number, locate: Locate): void {
  if (depth > MAX_DEPTH) throw new InputError(`The document nests more than ${MAX_DEPTH} levels deep.`, locate(offset));
}

export const entriesOf = (value: Value): readonly Entry[] => ('entries' in value ? value.entries : []);
