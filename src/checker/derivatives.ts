/** SPEC.md section 3.2: the four functions that turn terms into the states of a lazy automaton. */
import { EPSILON } from '../certificates/terms.js';
import { Bag, Marks } from './collections.js';
import { includes } from './letters.js';
import type { Terms } from './terms.js';

type ByLetter = (term: number, letter: number) => number;

export interface Derivatives {
  readonly nullable: (term: number) => boolean;
  readonly derive: ByLetter;
  /** The same, for a caller that keeps the result itself. */
  readonly deriveOnce: ByLetter;
  /** SPEC.md section 6.3: letters that these labels do not tell apart give the term the same derivative. */
  readonly front: (term: number) => number[];
}

export function derivativesOf(terms: Terms): Derivatives {
  const { graph, account, EPS, VOID, ALL } = terms;

  /** What a state can do after any ε-moves. */
  function stateMoves(state: number): { accepts: boolean; edges: number[] } {
    const reached = Bag.of([state]);
    graph.close(reached);
    const edges: number[] = [];
    for (const source of reached.items) {
      for (let edge = graph.first[source]; edge < graph.first[source + 1]; edge++) {
        if (graph.label[edge] !== EPSILON) edges.push(edge);
      }
    }
    account.spend(10 + edges.length);
    return { accepts: reached.items.some((source) => graph.accepting[source] === 1), edges };
  }

  /** Remembers a rule's values. Parts have lower numbers than the whole, so going in order never recurses. */
  function inOrder<A>(rule: (term: number) => A): (term: number) => A {
    const values: A[] = [];
    return (term) => {
      while (graph.states + values.length <= term) values.push(rule(graph.states + values.length));
      return term < graph.states ? rule(term) : values[term - graph.states];
    };
  }

  /** Remembers a rule's values. A chain of cats is done from the far end of what is needed, so it never recurses. */
  function alongChains(rule: ByLetter, needsRest: (first: number, rest: number) => boolean): ByLetter {
    const memos = new Map<number, Map<number, number>>();
    return (term, letter) => {
      let memo = memos.get(letter);
      if (memo === undefined) memos.set(letter, (memo = new Map<number, number>()));
      let value = memo.get(term);
      if (value !== undefined) return value;
      const chain = [term];
      for (let link = terms.node(term); link.operator === 'cat'; link = terms.node(link.parts[1])) {
        if (!needsRest(link.parts[0], link.parts[1]) || memo.has(link.parts[1])) break;
        chain.push(link.parts[1]);
      }
      account.allocate(48 * chain.length);
      for (let at = chain.length - 1; at >= 0; at--) memo.set(chain[at], (value = rule(chain[at], letter)));
      return value as number;
    };
  }

  const nullable: (term: number) => boolean = inOrder((term) => {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'state') return stateMoves(term).accepts;
    if (operator === 'class') return false;
    if (operator === 'alt') return parts.some(nullable);
    if (operator === 'not') return !nullable(parts[0]);
    return (operator === 'repeat' && data[0] === 0) || parts.every(nullable);
  });

  const guard: (term: number) => number = inOrder((term) => {
    const { operator, parts, data } = terms.node(term);
    if (parts.length === 0) return nullable(term) ? ALL : VOID;
    if (operator === 'ahead') return parts[0];
    if (operator === 'alt') return terms.alt(parts.map(guard));
    if (operator === 'not') return terms.not(guard(parts[0]));
    return operator === 'repeat' && data[0] === 0 ? ALL : terms.and(parts.map(guard));
  });

  function shiftRule(term: number, letter: number): number {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'behind') return terms.look('behind', derive(parts[0], letter));
    account.spend(parts.length);
    const shifted = parts.map((part) => shift(part, letter));
    if (operator === 'alt') return terms.alt(shifted);
    if (operator === 'and') return terms.and(shifted);
    if (operator === 'not') return terms.not(shifted[0]);
    if (operator === 'cat') return terms.cat(shifted[0], shifted[1]);
    return operator === 'ahead' ? terms.look('ahead', shifted[0]) : terms.repeat(shifted[0], data[0], data[1]);
  }

  const looksBehind = (term: number): boolean =>
    terms.node(term).operator === 'behind' || terms.node(term).behinds.length > 0;
  const shiftInside = alongChains(shiftRule, (_, rest) => looksBehind(rest));
  const shift: ByLetter = (term, letter) => (looksBehind(term) ? shiftInside(term, letter) : term);

  /** What is left to check after the letter, of the term having matched the empty span before it. */
  const pending: ByLetter = (term, letter) => terms.look('ahead', derive(guard(term), letter));

  const isChoice = (set: number): boolean => terms.node(set).operator === 'alt';

  /** SPEC.md's S ⊙ t and t ⊙′ S. */
  const eachFollowedBy = (set: number, rest: number): number =>
    isChoice(set) ? terms.alt(terms.members(set).map((member) => terms.cat(member, rest))) : terms.cat(set, rest);
  const followedByEach = (first: number, set: number): number =>
    isChoice(set) ? terms.alt(terms.members(set).map((member) => terms.cat(first, member))) : terms.cat(first, set);

  /** The alt of the ands of one member from each set. The sets that leave no choice are taken together first. */
  function intersections(sets: readonly number[]): number {
    if (sets.includes(VOID)) return VOID;
    let product = terms.and(sets.filter((set) => !isChoice(set)));
    for (const set of sets.filter(isChoice)) {
      const ands: number[] = [];
      account.allocate(8 * terms.members(product).length * terms.members(set).length);
      for (const x of terms.members(product)) for (const y of terms.members(set)) ands.push(terms.and([x, y]));
      product = terms.alt(ands);
    }
    return product;
  }

  function deriveState(state: number, letter: number): number {
    const taken = stateMoves(state).edges.filter((edge) => includes(graph.labels[graph.label[edge]], letter));
    return terms.alt(taken.map((edge) => graph.target[edge]));
  }

  /** Here and for a repeat, a factor is only computed if the other is not void. */
  function deriveCat(first: number, rest: number, letter: number): number {
    const derived = derive(first, letter);
    const consumed = derived === VOID ? VOID : eachFollowedBy(derived, shift(rest, letter));
    const skipped = pending(first, letter);
    return skipped === VOID ? consumed : terms.alt([consumed, followedByEach(skipped, derive(rest, letter))]);
  }

  function deriveRepeat(body: number, min: number, max: number, letter: number): number {
    const derived = derive(body, letter);
    if (derived === VOID) return VOID;
    const again = (least: number): number => eachFollowedBy(derived, terms.repeat(shift(body, letter), least, max - 1));
    if (min <= 1) return again(0);
    const skipped = pending(body, letter);
    return skipped === VOID ? again(min - 1) : terms.alt([again(min - 1), followedByEach(skipped, again(0))]);
  }

  const deriveEach = (parts: readonly number[], letter: number): number[] => parts.map((part) => derive(part, letter));

  function deriveRule(term: number, letter: number): number {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'cat') return deriveCat(parts[0], parts[1], letter);
    if (operator === 'class') return includes(data, letter) ? EPS : VOID;
    if (operator === 'repeat') return deriveRepeat(parts[0], data[0], data[1], letter);
    if (operator === 'alt') return terms.alt(deriveEach(parts, letter));
    if (operator === 'and') return intersections(deriveEach(parts, letter));
    if (operator === 'not') return terms.not(derive(parts[0], letter));
    return operator === 'state' ? deriveState(term, letter) : VOID;
  }

  const deriveInside = alongChains(deriveRule, (first) => guard(first) !== VOID);

  function derive(term: number, letter: number): number {
    if (term === VOID || term === ALL) return term;
    account.spend(2);
    const { operator, parts } = terms.node(term);
    // These are derived faster than they are looked up.
    const isQuick =
      operator === 'cat' ? terms.node(parts[0]).operator === 'class' : operator === 'class' || operator === 'ahead';
    return isQuick ? deriveRule(term, letter) : deriveInside(term, letter);
  }

  const seen = new Marks(account);
  function front(term: number): number[] {
    const labels = new Set<number>();
    const exposed = [term, ...terms.behinds(term)];
    seen.clear();
    for (const inner of exposed) {
      if (!seen.addNew(inner)) continue;
      const { operator, parts } = terms.node(inner);
      if (operator === 'class') labels.add(terms.labelOfClass.get(inner) as number);
      if (operator === 'state') for (const edge of stateMoves(inner).edges) labels.add(graph.label[edge]);
      if (operator === 'cat' && guard(parts[0]) === VOID) exposed.push(parts[0]);
      else for (const part of parts) exposed.push(part);
      account.spend(4 + parts.length);
    }
    return [...labels];
  }

  return { nullable, derive, deriveOnce: deriveRule, front };
}
