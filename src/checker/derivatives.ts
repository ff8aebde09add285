/** SPEC.md section 3.2: the four functions that turn terms into the states of a lazy automaton. */
import { EPSILON } from '../certificates/terms.js';
import { Bag } from './collections.js';
import { includes } from './letters.js';
import type { Terms } from './terms.js';

type ByLetter = (term: number, letter: number) => number;
type Emit = (summand: number) => void;

export interface Derivatives {
  readonly nullable: (term: number) => boolean;
  readonly derive: ByLetter;
  /** The s of an r·s whose r can always be skipped, and otherwise void. */
  readonly skipTo: (term: number) => number;
  /** Emits terms whose alt, together with the derivative of `skipTo(term)`, is the term's derivative. */
  readonly deriveOwn: (term: number, letter: number, emit: Emit) => void;
  /** SPEC.md section 6.3, as an alt of classes: letters that they do not tell apart give the same derivative. */
  readonly front: (term: number) => number;
}

export function derivativesOf(terms: Terms): Derivatives {
  const { graph, account, EPS, VOID, ALL } = terms;

  /** The edges that read a letter and leave the state's closure. */
  function edgesOf(state: number): number[] {
    const edges: number[] = [];
    for (const source of graph.close(new Bag([state])).items) {
      for (let edge = graph.first[source]; edge < graph.first[source + 1]; edge++) edges.push(edge);
    }
    account.spend(10 + edges.length);
    return edges.filter((edge) => graph.label[edge] !== EPSILON);
  }

  /** Remembers a rule's values. Parts have lower numbers than the whole, so going in order never recurses. */
  function inOrder<A>(rule: (term: number) => A): (term: number) => A {
    const [ofStates, values]: A[][] = [[], []];
    return (term) => {
      while (graph.states + values.length <= term) values.push(rule(graph.states + values.length));
      return term < graph.states ? (ofStates[term] ??= rule(term)) : values[term - graph.states];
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
    if (operator === 'state') return graph.close(new Bag([term])).items.some((state) => graph.accepting[state] === 1);
    // A class has no parts.
    if (operator === 'class' || operator === 'alt') return parts.some(nullable);
    if (operator === 'not') return !nullable(parts[0]);
    return (operator === 'repeat' && data[0] === 0) || parts.every(nullable);
  });

  const guard: (term: number) => number = inOrder((term) => {
    const { operator, parts, data } = terms.node(term);
    if (parts.length === 0) return nullable(term) ? ALL : VOID;
    if (operator === 'ahead') return parts[0];
    if (operator === 'not') return terms.not(guard(parts[0]));
    if (operator === 'repeat') return data[0] === 0 ? ALL : guard(parts[0]);
    return terms[operator === 'alt' ? 'alt' : 'and'](parts.map(guard));
  });

  function shiftRule(term: number, letter: number): number {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'behind') return terms.look('behind', derive(parts[0], letter));
    account.spend(parts.length);
    const shifted = parts.map((part) => shift(part, letter));
    if (operator === 'alt' || operator === 'and') return terms[operator](shifted);
    if (operator === 'not') return terms.not(shifted[0]);
    if (operator === 'cat') return terms.cat(shifted[0], shifted[1]);
    return operator === 'ahead' ? terms.look('ahead', shifted[0]) : terms.repeat(shifted[0], data[0], data[1]);
  }

  const looksBehind = (term: number): boolean => terms.node(term).behinds.length > 0;
  const shiftInside = alongChains(shiftRule, (_, rest) => looksBehind(rest));
  const shift: ByLetter = (term, letter) => (looksBehind(term) ? shiftInside(term, letter) : term);

  /** What is left to check after the letter, of the term having matched the empty span before it. */
  const pending: ByLetter = (term, letter) => terms.look('ahead', derive(guard(term), letter));

  const isChoice = (set: number): boolean => terms.node(set).operator === 'alt';

  /** Emits before·x·after for each member x of the set: SPEC.md's S ⊙ t and t ⊙′ S. */
  function surround(before: number, set: number, after: number, emit: Emit): void {
    if (!isChoice(set)) emit(terms.cat(before, terms.cat(set, after)));
    else for (const member of terms.node(set).parts) surround(before, member, after, emit);
  }

  /** The alt of the ands of one member from each derivative. Those that leave no choice are taken together first. */
  function deriveAnd(parts: readonly number[], letter: number): number {
    const sets = parts.map((part) => derive(part, letter));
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

  function skipTo(term: number): number {
    const { operator, parts } = terms.node(term);
    return operator === 'cat' && parts[1] >= graph.states && guard(parts[0]) === ALL ? parts[1] : VOID;
  }

  /** Here and for a repeat, a factor is only computed if the other is not void. */
  function deriveCat(cat: number, first: number, rest: number, letter: number, emit: Emit): void {
    const derived = derive(first, letter);
    if (derived !== VOID) surround(EPS, derived, shift(rest, letter), emit);
    const skipping = guard(first) === VOID || skipTo(cat) !== VOID ? VOID : derive(rest, letter);
    if (skipping !== VOID) surround(pending(first, letter), skipping, EPS, emit);
  }

  function deriveRepeat(body: number, min: number, max: number, letter: number, emit: Emit): void {
    const derived = derive(body, letter);
    if (derived === VOID) return;
    surround(EPS, derived, terms.repeat(shift(body, letter), Math.max(min - 1, 0), max - 1), emit);
    if (min <= 1 || pending(body, letter) === VOID) return;
    const again = terms.members(derived).map((x) => terms.cat(x, terms.repeat(shift(body, letter), 0, max - 1)));
    surround(pending(body, letter), terms.alt(again), EPS, emit);
  }

  function deriveOwn(term: number, letter: number, emit: Emit): void {
    const { operator, parts, data } = terms.node(term);
    if (operator === 'cat') deriveCat(term, parts[0], parts[1], letter, emit);
    if (operator === 'repeat') deriveRepeat(parts[0], data[0], data[1], letter, emit);
    if (operator === 'class' || operator === 'alt') emit(derive(term, letter));
    if (operator === 'and') emit(deriveAnd(parts, letter));
    if (operator === 'not') emit(terms.not(derive(parts[0], letter)));
    if (operator !== 'state') return;
    for (const edge of edgesOf(term)) if (includes(graph.labels[graph.label[edge]], letter)) emit(graph.target[edge]);
  }

  /** The members of an alt go through a tail that they can skip to once, and not through its derivative each. */
  function deriveRule(term: number, letter: number): number {
    const [summands, members] = [new Array<number>(), new Set(terms.members(term))];
    for (const member of members) {
      const isWalked = member === term || (isChoice(term) && skipTo(member) !== VOID);
      if (isWalked) deriveOwn(member, letter, (summand) => summands.push(summand));
      else summands.push(derive(member, letter));
      if (isWalked) members.add(skipTo(member));
    }
    return terms.alt(summands);
  }

  const deriveInside = alongChains(deriveRule, (first) => guard(first) !== VOID);

  function derive(term: number, letter: number): number {
    if (term === VOID || term === ALL) return term;
    account.spend(2);
    const { operator, data } = terms.node(term);
    // These are derived faster than they are looked up.
    if (operator === 'class') return includes(data, letter) ? EPS : VOID;
    return operator === 'ahead' ? VOID : deriveInside(term, letter);
  }

  const classOfEdge = (edge: number): number => terms.letters(graph.labels[graph.label[edge]], graph.label[edge]);

  const exposed: (term: number) => number = inOrder((term) => {
    const { operator, parts } = terms.node(term);
    if (operator === 'class') return term;
    if (operator === 'state') return terms.alt(edgesOf(term).map(classOfEdge));
    return operator === 'cat' && guard(parts[0]) === VOID ? exposed(parts[0]) : terms.alt(parts.map(exposed));
  });

  const front = (term: number): number =>
    looksBehind(term) ? terms.alt([term, ...terms.node(term).behinds].map(exposed)) : exposed(term);

  return { nullable, derive, skipTo, deriveOwn, front };
}
