/** What a certificate asserts. SPEC.md section 4 gives the meaning of each field. */
import type { Automaton, Ranges, Term } from './terms.js';

export type Dialect = 'js' | 'ext' | 'textbook' | 'posix' | 'python' | 'go' | 'java' | 'pcre';
export type MatchMode = 'full' | 'search' | 'start';

export interface RegexSource {
  readonly kind: 'regex';
  readonly dialect: Dialect;
  readonly pattern: string;
  readonly flags: string;
  readonly match: MatchMode;
  /** The Unicode version, where the meaning of the pattern depends on it. */
  readonly unicode?: string;
}

export interface FileSource {
  readonly kind: 'file';
  /** The file's name without its folder. */
  readonly name: string;
  readonly sha256: string;
  readonly format: string;
  /** The options that changed the reading, as name and value, sorted by name. */
  readonly options: readonly (readonly [string, string])[];
}

/** Where a term came from. The checker ignores it, and nothing vouches for it until it has been read again. */
export type Source = RegexSource | FileSource | { readonly kind: 'value' };

/** A source of format version 2: any JSON value, which only its reader can interpret. */
export interface OpaqueSource {
  readonly kind: 'data';
  readonly data: unknown;
}

export interface Operand {
  readonly term: number;
  readonly source: Source | OpaqueSource;
}

/** `left`, `right` and `term` index the claim's terms, and `automaton` its automata. */
export type Goal =
  | { readonly kind: 'equiv' | 'subset' | 'disjoint'; readonly left: number; readonly right: number }
  | { readonly kind: 'empty'; readonly term: number }
  | { readonly kind: 'match'; readonly term: number; readonly word: Int32Array }
  | { readonly kind: 'deterministic' | 'minimal'; readonly automaton: number };

/** The assertion that every goal holds for the words over `alphabet`. */
export interface Claim {
  readonly goals: readonly Goal[];
  readonly operands: readonly Operand[];
  /** In format version 2: what was asked, if the goals do not tell. Any JSON value; the checker ignores it. */
  readonly question?: unknown;
  /** The revision of the readers that turned the operands' sources into terms. */
  readonly readers: number;
  readonly alphabet: Ranges;
  /** Set when the user's alphabet has two-unit characters: each operand's term is cut down to strings of these. */
  readonly characters?: Ranges;
  readonly symbols: readonly string[];
  readonly terms: readonly Term[];
  readonly automata: readonly Automaton[];
}
