/** SPEC.md section 3.2: the four functions that turn terms into the states of a lazy automaton. */
import { EPSILON } from '../certificates/terms.js';
import { Bag } from './collections.js';
import { includes } from './letters.js';
import type { Terms } from './terms.js';

type ByLetter = (term: number, letter: number) => number;

export interface Derivatives {
  readonly nullable: (term: number) => boolean;
  readonly derive: ByLetter;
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
  function alongChains(rule: ByLetter, needsRest: (cat: number, letter: number) => boolean): ByLetter {
    const memos = new Map<number, Map<number, number>>();
    return (term, letter) => {
      if (!memos.has(letter)) memos.set(letter, new Map());
      const memo = memos.get(letter) as Map<number, number>;
      account.spend(2);
      const known = memo.get(term);
      if (known !== undefined) return known;
      const chain: number[] = [];
      for (let link = term; !memo.has(link); link = terms.split(link)[1]) {
        chain.push(link);
        if (terms.node(link).operator !== 'cat' || !needsRest(link, letter)) break;
      }
      account.allocate(48 * chain.length);
      for (const link of chain.reverse()) memo.set(link, rule(link, letter));
      return memo.get(term) as number;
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
    const shifted = parts.map((part) => shift(part, letter));
    if (operator === 'alt') return terms.alt(shifted);
    if (operator === 'and') return terms.and(shifted);
    if (operator === 'not') return terms.not(shifted[0]);
    if (operator === 'cat') return terms.cat(shifted[0], shifted[1]);
    return operator === 'ahead' ? terms.look('ahead', shifted[0]) : terms.repeat(shifted[0], data[0], data[1]);
  }

  const looksBehind = (term: number): boolean =>
    terms.node(term).operator === 'behind' || terms.node(term).behinds.length > 0;
  const shiftInside = alongChains(shiftRule, (cat) => looksBehind(terms.split(cat)[1]));
  const shift: ByLetter = (term, letter) => (looksBehind(term) ? shiftInside(term, letter) : term);

  /** What is left to check after the letter, of the term having matched the empty span before it. */
  const pending: ByLetter = (term, letter) => terms.look('ahead', derive(guard(term), letter));

  /** SPEC.md's S·t and t·S. The second factor is only computed when it matters. */
  function eachFollowedBy(set: number, second: () => number): number {
    if (set === VOID) return VOID;
    const rest = second();
    return terms.alt(terms.members(set).map((member) => terms.cat(member, rest)));
  }
  function followedByEach(first: number, set: () => number): number {
    return first === VOID ? VOID : terms.alt(terms.members(set()).map((member) => terms.cat(first, member)));
  }

  /** The alt of the ands of one member from each set. The sets that leave no choice are taken together first. */
  function intersections(sets: readonly number[]): number {
    const isChoice = (set: number): boolean => terms.node(set).operator === 'alt';
    let product = terms.and(sets.filter((set) => !isChoice(set)));
    for (const set of sets.filter(isChoice)) {
      const ands: number[] = [];
      account.allocate(8 * terms.members(product).length * terms.members(set).length);
      for (const x of terms.members(product)) for (const y of terms.members(set)) ands.push(terms.and([x, y]));
      product = terms.alt(ands);
    }
    return product;
  }

  function deriveRule(term: number, letter: number): number {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'state') {
      const taken = stateMoves(term).edges.filter((edge) => includes(graph.labels[graph.label[edge]], letter));
      return terms.alt(taken.map((edge) => graph.target[edge]));
    }
    if (operator === 'class') return includes(terms.labels[data[0]], letter) ? EPS : VOID;
    if (operator === 'eps' || operator === 'ahead' || operator === 'behind') return VOID;
    if (operator === 'alt' || operator === 'and') {
      const derived = parts.map((part) => derive(part, letter));
      if (operator === 'alt') return terms.alt(derived);
      return derived.includes(VOID) ? VOID : intersections(derived);
    }
    const derived = derive(parts[0], letter);
    if (operator === 'not') return terms.not(derived);
    if (operator === 'cat') {
      const consumed = eachFollowedBy(derived, () => shift(parts[1], letter));
      return terms.alt([consumed, followedByEach(pending(parts[0], letter), () => derive(parts[1], letter))]);
    }
    const again = (min: number): number =>
      eachFollowedBy(derived, () => terms.repeat(shift(parts[0], letter), min, data[1] - 1));
    if (data[0] <= 1) return again(0);
    return terms.alt([again(data[0] - 1), followedByEach(pending(parts[0], letter), () => again(0))]);
  }

  const deriveInside = alongChains(deriveRule, (cat, letter) => pending(terms.split(cat)[0], letter) !== VOID);
  const derive: ByLetter = (term, letter) => (term === VOID || term === ALL ? term : deriveInside(term, letter));

  function front(term: number): number[] {
    const labels = new Set<number>();
    const exposed = new Set([term, ...terms.behinds(term)]);
    for (const inner of exposed) {
      const { operator, parts, data } = terms.node(inner);
      if (operator === 'class') labels.add(data[0]);
      if (operator === 'state') for (const edge of stateMoves(inner).edges) labels.add(graph.label[edge]);
      for (const part of operator === 'cat' && guard(parts[0]) === VOID ? [parts[0]] : parts) exposed.add(part);
      account.spend(4 + parts.length);
    }
    return [...labels].sort((a, b) => a - b);
  }

  return { nullable, derive, front };
}
