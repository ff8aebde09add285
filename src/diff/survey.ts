/** From changed files to pairs of regexes. */
import { basename } from 'node:path';
import { failureOf, type Failure } from '../support/attempt.js';
import { decodeText } from '../formats/decode-text.js';
import { findRegexes, mayHoldRegexes, type FoundRegex } from '../sources/find.js';
import { readBytes } from '../host/files.js';
import { InputError, LimitError } from '../support/failures.js';
import { unlimited } from '../support/meter.js';
import { readBlobs, type FileChange, type Version } from './git.js';
import { nameOf, pairAcrossFiles, pairInFile, textOf, type Pair } from './pairing.js';

/** A changed file whose regexes are not known. */
export interface Unread {
  readonly path: string;
  readonly side: 'before' | 'after';
  readonly failure: Failure;
}

interface Side {
  readonly path: string;
  readonly content: Uint8Array;
  readonly regexes: readonly FoundRegex[];
}

interface Sides {
  readonly before?: Side;
  readonly after?: Side;
}

/** A syntax tree takes some fifty times its text, and files are parsed on the main thread. */
const LARGEST_FILE_MB = 20;

const isOfInterest = (version: Version | undefined): version is Version =>
  version !== undefined && (version.kind === 'submodule' || mayHoldRegexes(version.path));

const sameContent = (first: Uint8Array, second: Uint8Array): boolean => Buffer.compare(first, second) === 0;

function regexesIn(path: string, content: Uint8Array): FoundRegex[] {
  const text = decodeText(content, path);
  // A certificate quotes the patterns that it is about.
  if (/^\{\s*"format":\s*"regcert-certificate"/.test(text)) return [];
  // Lock files and templates need not be parsed: without the word, or an escape to spell it, there is no pattern.
  if (/\.(?:jsonc?|ya?ml)$/i.test(path) && !/pattern|\\(?:x|u00|U0{6})[67]|\\\r?\n/.test(text)) return [];
  if (content.length <= LARGEST_FILE_MB * 2 ** 20) return findRegexes(path, text);
  throw new LimitError(`It is over ${LARGEST_FILE_MB} MB, which is the limit.`);
}

function contentOf({ kind }: Version, read: () => Uint8Array | undefined): Uint8Array {
  if (kind === 'link') throw new InputError('It is a symbolic link, which is not followed.');
  if (kind === 'submodule') throw new InputError('It is a repository of its own. Run diff inside it.');
  const content = read();
  if (content !== undefined) return content;
  throw new InputError('This clone lacks its content. Fetch the revision without a filter.');
}

/** Undefined if the content is the same, as when only a time stamp or the name changed. */
function sidesOf({ before, after }: FileChange, blobs: Map<string, Uint8Array>): Sides | Unread | undefined {
  const path = (after ?? before)?.path ?? '';
  let side: Unread['side'] = 'after';
  try {
    const now = isOfInterest(after) ? contentOf(after, () => readBytes(path, unlimited)) : undefined;
    side = 'before';
    const then = isOfInterest(before) ? contentOf(before, () => blobs.get(before.blob)) : undefined;
    if (now && then && sameContent(now, then)) return undefined;
    const older = before && then && { path: before.path, content: then, regexes: regexesIn(before.path, then) };
    side = 'after';
    return { before: older, after: now && { path, content: now, regexes: regexesIn(path, now) } };
  } catch (error) {
    return { path, side, failure: failureOf(error) };
  }
}

/** How sure it is that one file became the other: 0 unless half of their regexes' names and texts agree. */
function likeness(before: Side, after: Side, marks: (side: Side) => Set<string>): number {
  if (before.path === after.path) return 4;
  if (sameContent(before.content, after.content)) return 3;
  const [olds, news] = [marks(before), marks(after)];
  const share = [...olds].filter((mark) => news.has(mark)).length / Math.max(olds.size, news.size);
  return share >= 0.5 ? share + (basename(before.path) === basename(after.path) ? 1 : 0) : 0;
}

/** git sees a rename only once it is staged, and only while most of the file is the same. */
function joinRenamed(files: readonly Sides[]): Sides[] {
  const known = new Map<Side, Set<string>>();
  const marks = (side: Side): Set<string> => {
    const own =
      known.get(side) ?? new Set(side.regexes.flatMap((each) => [nameOf(each), textOf(each) ?? '']).filter(Boolean));
    known.set(side, own);
    return own;
  };
  const lone = (side?: Side, other?: Side): Side[] => (side && !other && side.regexes.length > 0 ? [side] : []);
  const added = files.flatMap(({ before, after }) => lone(after, before));
  const candidates = files
    .flatMap(({ before, after }) => lone(before, after))
    .flatMap((before) =>
      added.map((after) => ({ before, after, score: likeness(before, after, marks) })).filter(({ score }) => score > 0),
    );
  const origins = new Map<Side | undefined, Side>();
  const taken = new Set<Side | undefined>();
  for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
    if (taken.has(before) || origins.has(after)) continue;
    taken.add(before);
    origins.set(after, before);
  }
  return files
    .filter(({ before }) => !taken.has(before))
    .map(({ before, after }) => ({ before: before ?? origins.get(after), after }))
    .filter(({ before, after }) => !(before && after && sameContent(before.content, after.content)));
}

export function surveyChanges(changes: readonly FileChange[]): { pairs: Pair[]; unread: Unread[] } {
  const relevant = changes.filter(({ before, after }) => isOfInterest(before) || isOfInterest(after));
  const blobs = readBlobs(relevant.flatMap(({ before }) => (before?.kind === 'file' ? [before.blob] : [])));
  const files = relevant.flatMap((change) => sidesOf(change, blobs) ?? []);
  const pairs = joinRenamed(files.filter((file): file is Sides => !('failure' in file))).flatMap(({ before, after }) =>
    pairInFile(before?.regexes ?? [], after?.regexes ?? []),
  );
  return { pairs: pairAcrossFiles(pairs), unread: files.filter((file) => 'failure' in file) };
}
