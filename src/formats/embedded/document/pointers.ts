/** Follows JSON pointers through all the documents of a file. */
import { entriesOf, type Entry, type Value } from './tree.js';

/** RFC 6901. */
export function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function percentDecoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Where the keys lead, at most once for each document, and a duplicate key on the way if there is one. */
export function follow(documents: readonly Value[], keys: readonly string[]): { entries: Entry[]; repeated?: Entry } {
  const entries: Entry[] = [];
  let repeated: Entry | undefined;
  for (const document of documents) {
    let entry: Entry | undefined = { key: '', offset: 0, value: document };
    let duplicate: Entry | undefined;
    for (let at = 0; entry && at < keys.length; at++) {
      const matches = entriesNamed(entry.value, keys[at]);
      duplicate ??= matches.at(1);
      entry = matches.at(-1);
    }
    if (entry) entries.push(entry);
    if (entry) repeated ??= duplicate;
    if (entries.length > 1) break;
  }
  return { entries, repeated };
}

const indexes = new WeakMap<Value, Map<string, Entry[]>>();

function ownEntries(value: Value, key: string): readonly Entry[] {
  let index = indexes.get(value);
  if (index === undefined) {
    index = new Map();
    for (const entry of entriesOf(value)) {
      const earlier = index.get(entry.key);
      if (earlier) earlier.push(entry);
      else index.set(entry.key, [entry]);
    }
    indexes.set(value, index);
  }
  return index.get(key) ?? [];
}

/** A mapping's own keys come first, then those that it merges, in order. */
function entriesNamed(mapping: Value, key: string): readonly Entry[] {
  const seen = new Set<Value>();
  const pending = [mapping];
  for (let value = pending.pop(); value; value = pending.pop()) {
    if (seen.has(value)) continue;
    seen.add(value);
    const own = ownEntries(value, key);
    if (own.length > 0) return own;
    for (const { merges, value: merged } of ownEntries(value, '<<').toReversed()) {
      if (!merges) continue;
      const lenders = merged.kind === 'list' ? merged.entries.map((entry) => entry.value) : [merged];
      for (const lender of lenders.toReversed()) pending.push(lender);
    }
  }
  return [];
}
