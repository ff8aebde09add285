/** What a certificate offers as proof. SPEC.md sections 5 to 8 give the rules that judge it. */
import type { Claim } from './claims.js';
import type { Rows } from './rows.js';
import type { Ranges, Term } from './terms.js';

/** Which inclusion of a pair a hint helps to show: left ⊆ right, right ⊆ left, or both. */
export const LEFT_IN_RIGHT = 1;
export const RIGHT_IN_LEFT = 2;
export const BOTH_WAYS = 3;

/**
 * Pair i says `sets[left[i]] ⊆ sets[right[i]]`, or `≡` where `symmetric[i]` is 1.
 * Sets and `terms` refer first to the states of the claim's automata, numbered on from one automaton to the
 * next, and after those to the entries of `terms`.
 */
export interface Relation {
  readonly rule: 'relation';
  readonly direction: 'forward' | 'backward';
  readonly terms: readonly Term[];
  readonly labels: readonly Ranges[];
  readonly sets: Rows;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly symmetric: Int32Array;
  /** One row for each pair, of triples: a label, the pair to use on its letters, and the ways it serves. */
  readonly hints: Rows;
  /** The chain that yields the goal, as couples: the pair to use and the ways it serves. */
  readonly conclusion: Int32Array;
}

export interface Counterexample {
  readonly rule: 'word';
  readonly word: Int32Array;
}

/** Step i takes the block that holds `splitters[i]`, and splits every block by which letters lead into it. */
export interface Refinement {
  readonly rule: 'refinement';
  readonly splitters: Int32Array;
}

/** Two states of a DFA with the same language, which refute its minimality. */
export interface Twins {
  readonly rule: 'twins';
  readonly first: number;
  readonly second: number;
  readonly relation: Relation;
}

/** For goals that the checker settles by looking: it needs no help to run a word or to scan the edges. */
export interface Inspection {
  readonly rule: 'inspection';
}

export type Evidence = Relation | Counterexample | Refinement | Twins | Inspection;

export type Verdict = 'holds' | 'refuted';

export interface Certificate {
  readonly format: 'regcert-certificate';
  readonly version: 1 | 2;
  readonly verdict: Verdict;
  readonly claim: Claim;
  /** One entry for each goal of the claim. */
  readonly evidence: readonly Evidence[];
}
