/** Which deleted file became which new one. git sees a rename only once it is staged, and only while most of the file is the same. */
import { posix } from 'node:path';
import { append, groupBy } from '../../support/maps.js';
import type { FileChange, Version } from '../git/changes.js';
import type { Side } from '../git/contents.js';

/** What identifies a file's content, or undefined if it cannot be read. */
export interface Traits {
  digest(version: Version, side: Side): string | undefined;
  /** The names and texts of its regexes. */
  marks(version: Version, side: Side): ReadonlySet<string> | undefined;
}

/** A mark that more files have points to none of them. */
const MOST_HOLDERS = 20;

const baseOf = ({ path }: Version): string => posix.basename(path);

/** Files that moved as they were are left out. */
export function joinRenamed(changes: readonly FileChange[], traits: Traits): FileChange[] {
  const origins = new Map<Version | undefined, Version>();
  const settled = new Set<Version | undefined>();
  const lone = (side: Side): Version[] =>
    changes.flatMap((change) =>
      change[side === 'before' ? 'after' : 'before'] || settled.has(change[side]) ? [] : (change[side] ?? []),
    );
  const isWorthIt = (): boolean => lone('before').length > 0 && lone('after').length > 0;

  // `git rm --cached` leaves a file both deleted and untracked.
  const untracked = new Map(lone('after').map((after) => [after.path, after]));
  for (const before of lone('before').filter(({ path }) => untracked.has(path))) {
    origins.set(untracked.get(before.path), before);
    settled.add(before).add(untracked.get(before.path));
  }

  if (isWorthIt()) {
    const copies = groupBy(lone('after'), (after) => traits.digest(after, 'after'));
    copies.delete(undefined);
    for (const before of lone('before')) {
      const copy = copies.get(traits.digest(before, 'before'))?.pop();
      if (copy) settled.add(before).add(copy);
    }
  }

  if (isWorthIt()) {
    const added = new Map(lone('after').map((after) => [after, traits.marks(after, 'after') ?? new Set<string>()]));
    const holders = new Map<string, Version[]>();
    for (const [after, marks] of added)
      for (const mark of [...marks, `/${baseOf(after)}`]) append(holders, mark, after);
    const candidates = lone('before').flatMap((before) => {
      const olds = [...(traits.marks(before, 'before') ?? [])];
      const near = [...olds, `/${baseOf(before)}`]
        .map((mark) => holders.get(mark) ?? [])
        .filter(({ length }) => length <= MOST_HOLDERS);
      return [...new Set(near.flat())].flatMap((after) => {
        const news = added.get(after) ?? new Set();
        const share = olds.filter((mark) => news.has(mark)).length / Math.max(olds.length, news.size);
        return share >= 0.5 ? { before, after, score: share + Number(baseOf(before) === baseOf(after)) } : [];
      });
    });
    for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
      if (settled.has(before) || settled.has(after)) continue;
      settled.add(before).add(after);
      origins.set(after, before);
    }
  }

  return changes.flatMap(({ before, after }) =>
    origins.has(after)
      ? { before: origins.get(after), after }
      : settled.has(before) || settled.has(after)
        ? []
        : { before, after },
  );
}
