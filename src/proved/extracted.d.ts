/** The types of extracted.js, which scripts/coq.js generates. The names are those of the files in coq/. */

/** A value of the Coq type `Name` that is only built here, and never taken apart. */
export interface Value<Name extends string> {
  readonly type: Name;
}

export type List<A> = null | { readonly a: A; readonly b: List<A> };
export type Option<A> = null | { readonly a: A };
export type Pair<A, B> = { readonly a: A; readonly b: B };
/** A binary number, lowest bit first. `null` is the leading 1. */
export type Positive = null | { readonly tag: number; readonly a: Positive };
/** `null` is 0. */
export type N = null | { readonly a: Positive };
export type Nat = null | { readonly a: Nat };
export type Fn<A, B> = { readonly arity: 1; readonly code: (argument: A) => B };
export type Ranges = List<Pair<N, N>>;
export type Verdict = { readonly tag: number };

export const meter: { credit: number; refill: () => number };

export const make: {
  Cons<A>(head: A, tail: List<A>): List<A>;
  Some<A>(value: A): Option<A>;
  Pair<A, B>(first: A, second: B): Pair<A, B>;
  XI(higher: Positive): NonNullable<Positive>;
  XO(higher: Positive): NonNullable<Positive>;
  Npos(bits: Positive): NonNullable<N>;
  S(predecessor: Nat): NonNullable<Nat>;

  // Spec.v
  Edge(source: N, label: Option<N>, target: N): Value<'edge'>;
  Automaton(
    states: N,
    initial: List<N>,
    accepting: List<N>,
    labels: List<Ranges>,
    edges: List<Value<'edge'>>,
  ): Value<'automaton'>;
  EEps: Value<'entry'>;
  EClass(ranges: Ranges): Value<'entry'>;
  EAlt(parts: List<N>): Value<'entry'>;
  EAnd(parts: List<N>): Value<'entry'>;
  ENot(part: N): Value<'entry'>;
  ECat(parts: List<N>): Value<'entry'>;
  ERepeat(part: N, min: N, max: Option<N>): Value<'entry'>;
  EAhead(part: N): Value<'entry'>;
  EBehind(part: N): Value<'entry'>;
  EAutomaton(automaton: N): Value<'entry'>;
  Equiv(left: N, right: N): Value<'goal'>;
  Subset(left: N, right: N): Value<'goal'>;
  Disjoint(left: N, right: N): Value<'goal'>;
  Empty(term: N): Value<'goal'>;
  Match(term: N, word: List<N>): Value<'goal'>;
  Deterministic(automaton: N): Value<'goal'>;
  Minimal(automaton: N): Value<'goal'>;
  Claim(
    goals: List<Value<'goal'>>,
    alphabet: Ranges,
    terms: List<Value<'entry'>>,
    automata: List<Value<'automaton'>>,
  ): Value<'claim'>;
  Holds: Verdict;
  Refuted: Verdict;

  // Letters.v
  Same(letter: N): Value<'by_class'>;
  Split(left: Value<'by_class'>, right: Value<'by_class'>): Value<'by_class'>;
  Stretch(code: List<boolean>): Value<'stretches'>;
  Cut(pivot: N, below: Value<'stretches'>, above: Value<'stretches'>): Value<'stretches'>;
  ClassHint(stretches: Value<'stretches'>, letters: Value<'by_class'>): Value<'class_hint'>;

  // Relations.v
  Use(pair: N, servesForth: boolean, servesBack: boolean): Value<'use'>;
  SetPair(left: N, right: N, symmetric: boolean): Value<'set_pair'>;
  Relation(
    backward: boolean,
    terms: List<Value<'entry'>>,
    labels: List<Ranges>,
    setAt: Fn<N, List<N>>,
    pairCount: N,
    pairAt: Fn<N, Value<'set_pair'>>,
    hintsOf: Fn<N, List<Pair<N, Value<'use'>>>>,
    conclusion: List<Value<'use'>>,
    termsInSets: List<N>,
  ): Value<'pair_relation'>;

  // Check.v
  ByWord(word: List<N>): Value<'evidence'>;
  ByRelation(relation: Value<'pair_relation'>): Value<'evidence'>;
  ByRefinement(splitters: List<N>): Value<'evidence'>;
  ByTwins(first: N, second: N, relation: Value<'pair_relation'>): Value<'evidence'>;
  ByInspection: Value<'evidence'>;
  Proof(fuel: Nat, hash: Fn<List<N>, N>, pieces: List<Pair<Value<'evidence'>, Value<'class_hint'>>>): Value<'proof'>;
};

export function check(claim: Value<'claim'>, stated: Verdict, proof: Value<'proof'>): Option<List<Verdict>>;
