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
  /** The behind terms strictly inside this one. */
  readonly behinds: readonly number[];
  /** The last term before this one with the same hash. */
  readonly older: number | undefined;
}

/** Functions recurse on the nesting of terms, and on nothing else. */
const MAX_DEPTH = 1000;

const STATE: Node = { operator: 'state', parts: [], data: [], depth: 0, behinds: [], older: undefined };

function mix(seed: number, items: readonly number[]): number {
  let hash = seed;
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
  private readonly newestByHash = new Map<number, number>();
  /** The terms that the last `flatten` returned. */
  private readonly flattened: Marks;

  constructor(
    readonly graph: Graph,
    readonly account: Account,
  ) {
    this.flattened = new Marks(account);
    this.labels = [...graph.labels];
    this.EPS = this.intern('eps', []);
    this.VOID = this.intern('alt', []);
    this.ALL = this.intern('and', []);
  }

  node(term: number): Node {
    return term < this.graph.states ? STATE : this.nodes[term - this.graph.states];
  }

  /** The behind terms in `term`, itself included. */
  behinds(term: number): readonly number[] {
    const { operator, behinds } = this.node(term);
    return operator === 'behind' ? [term, ...behinds] : behinds;
  }

  private intern(operator: Operator, parts: readonly number[], data: readonly number[] = STATE.data): number {
    const hash = mix(mix(operator.length, parts), data);
    const older = this.newestByHash.get(hash);
    for (let term = older; term !== undefined; term = this.node(term).older) {
      const node = this.node(term);
      this.account.spend(10 + parts.length + data.length);
      if (node.operator === operator && same(node.parts, parts) && same(node.data, data)) return term;
    }
    let depth = 0;
    let behinds = STATE.behinds;
    for (let at = 0; at < parts.length; at++) {
      depth = Math.max(depth, this.node(parts[at]).depth + (operator === 'cat' && at === 1 ? 0 : 1));
      const more = this.behinds(parts[at]);
      if (more.length > 0) behinds = behinds.length > 0 ? [...new Set([...behinds, ...more])] : more;
      this.account.spend(behinds.length);
    }
    if (depth > MAX_DEPTH) throw new Exhausted(`a term is nested more than ${MAX_DEPTH} deep`);
    this.account.allocate(256 + 16 * (parts.length + data.length) + 8 * behinds.length);
    this.newestByHash.set(hash, this.graph.states + this.nodes.length);
    return this.graph.states + this.nodes.push({ operator, parts, data, depth, behinds, older }) - 1;
  }

  letters(ranges: Ranges): number {
    if (ranges.length === 0) return this.VOID;
    const term = this.intern('class', [], ranges);
    if (!this.labelOfClass.has(term)) this.labelOfClass.set(term, this.labels.push(ranges) - 1);
    return term;
  }

  /** The term as a set: the parts of an alt, or else the term alone. */
  members(term: number): readonly number[] {
    return this.node(term).operator === 'alt' ? this.node(term).parts : [term];
  }

  private flatten(operator: 'alt' | 'and', terms: readonly number[]): number[] {
    const flat: number[] = [];
    this.flattened.clear();
    for (const term of terms) {
      const parts = this.node(term).operator === operator ? this.node(term).parts : [term];
      for (const part of parts) if (this.flattened.addNew(part)) flat.push(part);
      this.account.spend(1 + parts.length);
    }
    return flat;
  }

  private gather(operator: 'alt' | 'and', flat: number[], unit: number): number {
    return flat.length <= 1 ? (flat[0] ?? unit) : this.intern(operator, sorted(flat));
  }

  alt(terms: readonly number[]): number {
    const flat = this.flatten('alt', terms);
    return this.flattened.has(this.ALL) ? this.ALL : this.gather('alt', flat, this.VOID);
  }

  and(terms: readonly number[]): number {
    if (terms.includes(this.VOID)) return this.VOID;
    const flat = this.flatten('and', terms);
    const contradicts = ({ operator, parts }: Node): boolean => operator === 'not' && this.flattened.has(parts[0]);
    return flat.some((term) => contradicts(this.node(term))) ? this.VOID : this.gather('and', flat, this.ALL);
  }

  not(term: number): number {
    if (term === this.VOID) return this.ALL;
    if (term === this.ALL) return this.VOID;
    return this.node(term).operator === 'not' ? this.node(term).parts[0] : this.intern('not', [term]);
  }

  look(operator: 'ahead' | 'behind', term: number): number {
    if (term === this.VOID) return this.VOID;
    return term === this.ALL ? this.EPS : this.intern(operator, [term]);
  }

  repeat(term: number, min: number, max: number): number {
    if (max === 0 || term === this.EPS) return this.EPS;
    if (term === this.VOID) return min === 0 ? this.EPS : this.VOID;
    return min === 1 && max === 1 ? term : this.intern('repeat', [term], [min, max]);
  }

  /** A term's first factor and the rest. */
  split(term: number): readonly number[] {
    return this.node(term).operator === 'cat' ? this.node(term).parts : [term, this.EPS];
  }

  cat(first: number, second: number): number {
    if (second === this.EPS) return first;
    if (first === this.EPS) return second;
    if (this.node(first).operator !== 'cat') return this.prepend(first, second);
    const factors: number[] = [];
    for (let rest = first; rest !== this.EPS; rest = this.split(rest)[1]) factors.push(this.split(rest)[0]);
    this.account.spend(factors.length);
    return factors.reduceRight((rest, factor) => this.prepend(factor, rest), second);
  }

  /** Neither argument is eps, and `factor` is no cat. */
  private prepend(factor: number, rest: number): number {
    if (factor === this.VOID || rest === this.VOID) return this.VOID;
    if (this.node(factor).operator !== 'ahead' || this.node(this.split(rest)[0]).operator !== 'ahead') {
      return this.intern('cat', [factor, rest]);
    }
    const [next, after] = this.split(rest);
    return this.cat(this.look('ahead', this.and([this.node(factor).parts[0], this.node(next).parts[0]])), after);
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
    if (typeof term[1] === 'number')
      return terms.look((term[0] === 'ahead') !== mirrored ? 'ahead' : 'behind', normal(term[1]));
    const parts = term[1].map(normal);
    if (term[0] !== 'cat') return term[0] === 'alt' ? terms.alt(parts) : terms.and(parts);
    return (mirrored ? parts : parts.reverse()).reduce((rest, part) => terms.cat(part, rest), terms.EPS);
  }
  for (const term of table) loaded.push(normalise(term));
  return normal;
}
