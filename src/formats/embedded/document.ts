/** The patterns of a JSON Schema or OpenAPI document. */
import { InputError } from '../../support/failures.js';
import type { WrittenRegex } from '../regex/read.js';
import type { Entry, Value } from './document-syntax.js';
import { type FoundRegex, type Locate, type RegexFinder, shown } from './found.js';

/** Beside a `type`, these keywords hold data, in which a key "pattern" means nothing. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'example', 'examples'];
const NOT_A_STRING = 'it is not a string; in YAML, put a pattern in single quotes';

/** JSON Schema's patterns are unanchored and Unicode-aware. */
const sourceOf = (pattern: string): WrittenRegex => ({ dialect: 'js', pattern, flags: 'u', match: 'search' });
const entriesOf = (value: Value): readonly Entry[] => ('entries' in value ? value.entries : []);

export function documentFinder(documents: readonly Value[], locate: Locate): RegexFinder {
  /** `parent` is the key of the mapping that holds the entry. */
  function describe({ key, offset, value }: Entry, parent: string | undefined): FoundRegex {
    if (parent === 'patternProperties') return { position: locate(offset), source: sourceOf(key) };
    const position = locate(value.offset);
    return value.kind === 'string' ? { position, source: sourceOf(value.text) } : { position, reason: NOT_A_STRING };
  }

  function list(): FoundRegex[] {
    const found: { pointer: string; entry: Entry; parent: string | undefined }[] = [];
    // What an alias names is listed once, where it is first met.
    const seen = new Set<Value>();
    const pending = documents
      .map((value) => ({ value, pointer: '', parent: undefined as string | undefined }))
      .reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { value, pointer, parent } = next;
      if (seen.has(value)) continue;
      seen.add(value);
      const has = (key: string): boolean =>
        entriesOf(value).some((entry) => entry.key === key && entry.value.kind === 'string');
      // In a step of a CI workflow, `with` holds file globs.
      const skipped = has('type') ? DATA_KEYWORDS : has('uses') ? ['with'] : [];
      for (const entry of entriesOf(value).toReversed()) {
        const { key, merges } = entry;
        if (skipped.includes(key)) continue;
        const inner = `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
        const isPattern = key === 'pattern' && entry.value.kind !== 'mapping' && parent !== 'properties';
        if (isPattern || (parent === 'patternProperties' && !merges)) found.push({ pointer: inner, entry, parent });
        pending.push({ value: entry.value, pointer: inner, parent: key });
      }
    }
    return found
      .sort((a, b) => a.entry.offset - b.entry.offset)
      .map(({ pointer, entry, parent }) => {
        const { entries, repeated } = follow(documents, keysOf(pointer));
        return {
          ...(entries.length === 1 && !repeated ? { selector: pointer } : { enclosing: pointer }),
          ...describe(entry, parent),
        };
      });
  }

  function select(selector: string): FoundRegex | undefined {
    if (!selector.startsWith('/')) return undefined;
    for (const keys of [keysOf(selector), keysOf(percentDecoded(selector))]) {
      const { entries, repeated = entries.at(1) } = follow(documents, keys);
      if (entries.length === 0) continue;
      if (repeated) {
        throw new InputError(
          `${shown(selector)} is ambiguous: the key ${shown(repeated.key)} stands there more than once. Keep one.`,
          locate(repeated.offset),
        );
      }
      const regex = describe(entries[0], keys.at(-2));
      if (regex.source) return { selector, ...regex };
      if (entries[0].value.kind === 'mapping') return undefined;
      throw new InputError(`${shown(selector)} is no pattern: ${regex.reason}.`, regex.position);
    }
    return undefined;
  }

  return { list, select };
}

/** RFC 6901. */
function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function percentDecoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Where the keys lead, at most once for each document, and a duplicate key on the way if there is one. */
function follow(documents: readonly Value[], keys: readonly string[]): { entries: Entry[]; repeated?: Entry } {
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
