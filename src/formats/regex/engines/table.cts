/** The Unicode data of other engines, loaded on first use as the libraries in ../../libraries.cts are. */

export type SetKind = 'category' | 'script' | 'extensions' | 'block' | 'binary';
export type CaseKind = 'lower' | 'upper' | 'fold' | 'firstOfUpper' | 'leastWithSameUpper';
export type UnicodeVersion = '13.0.0' | '14.0.0';

/** A list of numbers is a string of differences in base 36: the bounds of a set, or the couples of a mapping. */
type Version = Record<SetKind, Record<string, string>> & { cases: Record<CaseKind, string> };

/** What scripts/engine-table.js writes. */
type EngineTable = Record<UnicodeVersion, Version> & {
  /** Other names of scripts and binary properties. */
  aliases: Record<string, string>;
  names: Record<string, number | undefined>;
};

export const engineTable = (): EngineTable => require('../../../../generated/engine-unicode.json') as EngineTable;
