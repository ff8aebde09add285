import type { Site } from '../site.js';

/** The flags that a group can switch on for itself, and those that all members must share. */
const LOCAL_FLAGS = /[ims]/g;
const SHARED_FLAGS = /[uvy]/g;

const only = (flags: string, kept: RegExp): string => (flags.match(kept) ?? []).sort().join('');

/** One regex that accepts what any of the members does. Undefined if none can be written exactly. */
export function unionOf(members: readonly Site[]): Site | undefined {
  const sources = members.flatMap(({ source }) => (source?.dialect === 'js' ? source : []));
  const isAlike = (kept: RegExp): boolean => new Set(sources.map(({ flags }) => only(flags, kept))).size === 1;
  // The groups of one member would give another's back-references a new meaning.
  const refersBack = sources.some(({ pattern }) => /\\[1-9k]/.test(pattern.replaceAll('\\\\', '')));
  if (sources.length < members.length || refersBack || !isAlike(SHARED_FLAGS)) return undefined;
  const isPlain = isAlike(LOCAL_FLAGS);
  const pattern = sources.map((each) => `(?${isPlain ? '' : only(each.flags, LOCAL_FLAGS)}:${each.pattern})`).join('|');
  const flags = only(sources[0].flags, isPlain ? /[imsuvy]/g : SHARED_FLAGS);
  const use = members.every((member) => member.use === 'test') ? 'test' : undefined;
  return { ...members[0], use, members, source: { ...sources[0], pattern, flags } };
}
