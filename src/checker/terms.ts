/** SPEC.md section 3.1: terms in normal form. Equal normal forms get equal numbers. */
import type { Ranges, Term } from '../certificates/terms.js';
import { Exhausted, type Account } from './budget.js';
import { Marks } from './collections.js';
import type { Graph } from './graph.js';

type Operator = 'state' | 'eps' | 'class' | 'alt' | 'and' | 'not' | 'cat' | 'repeat' | 'ahead' | 'behind';

export interface Node {
  readonly operator: Operator;
  /** A cat has two parts, of which the first is no cat. */
  readonly parts: readonly number[];
  /** The ranges of a class, or the two bounds of a repeat. */
  readonly data: readonly number[];
  /** Nesting, where a whole chain of cats is one level. */
  readonly depth: number;
  /** The behind terms in this one, itself included. */
  readonly behinds: readonly number[];
  readonly hash: number;
  /** The place of the last node before this one in the same slot, counted from 1; or 0. */
  older: number;
}

/** Functions recurse on the nesting of terms, and on nothing else. */
const MAX_DEPTH = 1000;

const STATE: Node = { operator: 'state', parts: [], data: [], depth: 0, behinds: [], hash: 0, older: 0 };

function mix(hash: number, items: readonly number[]): number {
  for (let at = 0; at < items.length; at++) hash = (Math.imul(hash, 1_000_003) ^ items[at]) & 0x3fffffff;
  return hash;
}

function same(a: readonly number[], b: readonly number[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/** Most lists are short and in order already, and a call of `sort` costs more than the look. */
const sorted = (items: number[]): number[] =>
  items.every((item, at) => at === 0 || items[at - 1] < item) ? items : items.sort((a, b) => a - b);

/** The states of the graph are the first terms. */
export class Terms {
  /** Those of the graph, and then the ranges of each class. */
  readonly labels: Ranges[];
  readonly labelOfClass = new Map<number, number>();
  readonly EPS: number;
  readonly VOID: number;
  readonly ALL: number;
  private readonly nodes: Node[] = [];
  /** A hash table: the place of the newest node in each slot, counted from 1; or 0. */
  private slots: Int32Array = new Int32Array(128);
  private readonly gathered: Marks;

  constructor(
    readonly graph: Graph,
    readonly account: Account,
  ) {
    this.gathered = new Marks(account);
    this.labels = [...graph.labels];
    this.EPS = this.intern('eps', []);
    this.VOID = this.intern('alt', []);
    this.ALL = this.intern('and', []);
  }

  node(term: number): Node {
    return term < this.graph.states ? STATE : this.nodes[term - this.graph.states];
  }

  private intern(operator: Operator, parts: readonly number[], data: readonly number[] = STATE.data): number {
    const hash = mix(mix(operator.length, parts), data);
    for (let at = this.slots[hash % this.slots.length] - 1; at >= 0; at = this.nodes[at].older - 1) {
      const node = this.nodes[at];
      this.account.spend(10 + parts.length + data.length);
      if (node.hash !== hash || node.operator !== operator) continue;
      if (same(node.parts, parts) && same(node.data, data)) return this.graph.states + at;
    }
    const term = this.graph.states + this.nodes.length;
    let depth = 0;
    let behinds = operator === 'behind' ? [term] : STATE.behinds;
    for (let at = 0; at < parts.length; at++) {
      depth = Math.max(depth, this.node(parts[at]).depth + (operator === 'cat' && at === 1 ? 0 : 1));
      const more = this.node(parts[at]).behinds;
      if (more.length > 0) behinds = behinds.length > 0 ? [...new Set([...behinds, ...more])] : more;
      this.account.spend(behinds.length);
    }
    if (depth > MAX_DEPTH) throw new Exhausted(`a term is nested more than ${MAX_DEPTH} deep`);
    this.account.allocate(256 + 16 * (parts.length + data.length) + 8 * behinds.length);
    // The engine makes lists cheaply only where none of them lives long, so the node gets copies.
    const kept = operator === 'repeat' ? data.slice() : data;
    this.nodes.push({ operator, parts: parts.slice(), data: kept, depth, behinds, hash, older: 0 });
    const isFull = this.nodes.length === this.slots.length;
    if (isFull) this.slots = this.account.integers(4 * this.nodes.length);
    for (let at = isFull ? 0 : this.nodes.length - 1; at < this.nodes.length; at++) {
      this.nodes[at].older = this.slots[this.nodes[at].hash % this.slots.length];
      this.slots[this.nodes[at].hash % this.slots.length] = at + 1;
    }
    return term;
  }

  /** `label` is for ranges that are among the labels already. */
  letters(ranges: Ranges, label?: number): number {
    if (ranges.length === 0) return this.VOID;
    const term = this.intern('class', [], ranges);
    if (!this.labelOfClass.has(term)) this.labelOfClass.set(term, label ?? this.labels.push(ranges) - 1);
    return term;
  }

  /** The term as a set: the parts of an alt, or else the term alone. */
  members(term: number): readonly number[] {
    return this.node(term).operator === 'alt' ? this.node(term).parts : [term];
  }

  /** An alt or an and. `unit` is the one without parts, and `zero` absorbs all others. */
  private gather(operator: 'alt' | 'and', terms: readonly number[], unit: number, zero: number): number {
    if (terms.length === 1) return terms[0];
    const flat: number[] = [];
    this.gathered.clear();
    this.flatten(operator, terms, flat);
    if (this.gathered.has(zero) || (operator === 'and' && flat.some(this.negatesAPart))) return zero;
    return flat.length <= 1 ? (flat[0] ?? unit) : this.intern(operator, sorted(flat));
  }

  private readonly negatesAPart = (term: number): boolean =>
    this.node(term).operator === 'not' && this.gathered.has(this.node(term).parts[0]);

  private flatten(operator: Operator, terms: readonly number[], into: number[]): void {
    this.account.spend(2 * terms.length);
    for (let at = 0; at < terms.length; at++) {
      if (this.node(terms[at]).operator === operator) this.flatten(operator, this.node(terms[at]).parts, into);
      else if (this.gathered.add(terms[at])) into.push(terms[at]);
    }
  }

  alt(terms: readonly number[]): number {
    return this.gather('alt', terms, this.VOID, this.ALL);
  }

  and(terms: readonly number[]): number {
    return this.gather('and', terms, this.ALL, this.VOID);
  }

  not(term: number): number {
    if (term === this.VOID || term === this.ALL) return term === this.VOID ? this.ALL : this.VOID;
    return this.node(term).operator === 'not' ? this.node(term).parts[0] : this.intern('not', [term]);
  }

  look(operator: 'ahead' | 'behind', term: number): number {
    if (term === this.VOID) return this.VOID;
    return term === this.ALL ? this.EPS : this.intern(operator, [term]);
  }

  repeat(term: number, min: number, max: number): number {
    if (max === 0 || term === this.EPS || (term === this.VOID && min === 0)) return this.EPS;
    return term === this.VOID || (min === 1 && max === 1) ? term : this.intern('repeat', [term], [min, max]);
  }

  cat(first: number, second: number): number {
    if (second === this.EPS) return first;
    if (first === this.EPS) return second;
    if (this.node(first).operator !== 'cat') return this.prepend(first, second);
    const factors: number[] = [];
    let last = first;
    for (; this.node(last).operator === 'cat'; last = this.node(last).parts[1]) factors.push(this.node(last).parts[0]);
    return this.chain(factors, this.prepend(last, second));
  }

  /** The cat of the terms and then `last`. */
  chain(terms: readonly number[], last: number): number {
    this.account.spend(terms.length);
    return terms.reduceRight((rest, term) => this.cat(term, rest), last);
  }

  /** Neither argument is eps, and `factor` is no cat. */
  private prepend(factor: number, rest: number): number {
    if (factor === this.VOID || rest === this.VOID) return this.VOID;
    const head = this.node(factor);
    const tail = this.node(rest);
    const next = head.operator === 'ahead' && tail.operator === 'cat' ? this.node(tail.parts[0]) : tail;
    if (head.operator !== 'ahead' || next.operator !== 'ahead') return this.intern('cat', [factor, rest]);
    const both = this.look('ahead', this.and([head.parts[0], next.parts[0]]));
    return next === tail ? both : this.cat(both, tail.parts[1]);
  }
}

/** The normal forms of a table's entries, or of their mirror images. Numbers below `states` are states. */
export function load(terms: Terms, table: readonly Term[], states: number, mirrored: boolean): (at: number) => number {
  const loaded: number[] = [];
  const normal = (at: number): number => (at < states ? at : loaded[at - states]);
  function normalise(term: Term): number {
    terms.account.allocate(8 + (Array.isArray(term[1]) ? 8 * term[1].length : 0));
    if (term[0] === 'eps') return terms.EPS;
    if (term[0] === 'class') return terms.letters(term[1]);
    if (term[0] === 'automaton') return terms.alt(terms.graph.initial[term[1]]);
    if (term[0] === 'repeat') return terms.repeat(normal(term[1]), term[2], term[3] ?? Infinity);
    if (term[0] === 'not') return terms.not(normal(term[1]));
    const looks = (term[0] === 'ahead') !== mirrored ? 'ahead' : 'behind';
    if (typeof term[1] === 'number') return terms.look(looks, normal(term[1]));
    const parts = term[1].map(normal);
    if (term[0] === 'cat') return terms.chain(mirrored ? parts.reverse() : parts, terms.EPS);
    return term[0] === 'alt' ? terms.alt(parts) : terms.and(parts);
  }
  for (let at = 0; at < table.length; at++) loaded.push(normalise(table[at]));
  return normal;
}
