/**
 * The syntax tree of a pattern for a backtracking engine. A parser resolves flags, escapes and classes, so that
 * what is left means the same in every dialect, but for the engine's `Rules`. Nodes may be shared.
 */
import type { Ranges } from '../../certificates/terms.js';

/** `at` is the offset in the pattern that an error about the node points to. */
export type Node = { readonly at: number } & (
  | Letters
  | { readonly kind: 'sequence'; readonly parts: readonly Node[] }
  /** The parts are tried in order. */
  | { readonly kind: 'choice'; readonly parts: readonly Node[] }
  | Repeat
  /** A capture group. They are numbered from 1. */
  | { readonly kind: 'group'; readonly body: Node; readonly number: number }
  /** Keeps only the first way in which its body matches. A possessive quantifier is one around a repeat. */
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'look'; readonly body: Node; readonly behind: boolean; readonly negated: boolean }
  /** That end of the text, or also next to one of `lineEnds`. Other anchors are spelt as look-arounds. */
  | { readonly kind: 'edge'; readonly side: 'start' | 'end'; readonly lineEnds?: Ranges }
  /** Just one of the two neighbouring letters is in `word`. */
  | { readonly kind: 'boundary'; readonly word: Ranges; readonly negated: boolean }
  | Reference
);

/** One letter of the ranges, which hold every case variant: code points or UTF-16 units, as the rules say. */
export interface Letters {
  readonly kind: 'letters';
  readonly ranges: Ranges;
  /** The members of any other length, as one set for each letter. The longest member is tried first. */
  readonly strings?: readonly (readonly Ranges[])[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  /** Null is no bound. */
  readonly max: number | null;
  readonly greedy: boolean;
}

export interface Reference {
  readonly kind: 'reference';
  /** The number of the group. */
  readonly number: number;
  /** Where case is ignored: the letters that match a letter of the captured text. */
  readonly variants?: (letter: number) => Ranges;
}

/** What follows a round that consumed nothing: the loop goes on as usual, or is left, or the round fails. */
export type EmptyRound = 'continues' | 'leaves' | 'fails';

/** Where engines differ on the same tree. */
export interface Rules {
  readonly byCodePoint: boolean;
  /**
   * Rounds count from 1. Without a `max`, all rounds after the first `Math.max(min, 1)` must get the same answer,
   * and not 'continues'. The answers choose among paths and must not change which strings match: a required round
   * never 'fails', and one before the last 'leaves' only if the body can match the empty string everywhere.
   */
  readonly emptyRound: (round: number, repeat: Repeat) => EmptyRound;
  /** Whether each round of a loop starts by unsetting the groups in it. */
  readonly roundsResetGroups: boolean;
  /** What a reference to a group that is not set does. */
  readonly unsetReference: 'empty' | 'fails';
  /**
   * The direction in which a look-behind is matched. Going forward, groups, atomic groups and references in it
   * are exact only if each of its top alternatives has one fixed length.
   */
  readonly lookBehind: 'backward' | 'forward';
}

/** Where a match lies: over the whole text, at its start, anywhere, or where the caller says (the y flag). */
export type Placement = 'full' | 'start' | 'search' | 'sticky';

export interface Pattern {
  readonly root: Node;
  /** For each group from number 1 on, its name if it has one. */
  readonly groups: readonly (string | undefined)[];
  readonly rules: Rules;
  readonly placement: Placement;
  /** Set if the tree has the engine's language but perhaps not its matches and captures, which are then refused. */
  readonly unknownMatches?: { readonly message: string; readonly at: number };
}
