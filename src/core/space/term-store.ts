import type { Ranges, Term } from '../../certificates/terms.js';
import type { Meter } from '../../support/meter.js';
import { PairIndex } from '../collections/pair-index.js';
import type { StateGraph } from './state-graph.js';

export const UNBOUNDED = -1;

interface Traits {
  readonly nullable: boolean;
  readonly looksAhead: boolean;
  readonly looksBehind: boolean;
}

/** All shapes have the same fields, which keeps the code that reads them monomorphic. */
export interface Shape extends Traits {
  readonly kind: 'state' | 'eps' | 'class' | 'alt' | 'and' | 'not' | 'cat' | 'repeat' | 'ahead' | 'behind';
  /** For a cat: its first factor, which is no cat, and the rest. */
  readonly parts: readonly number[];
  readonly ranges: Ranges;
  readonly min: number;
  readonly max: number;
}

const NOTHING: readonly number[] = [];

const stateShape = (nullable: boolean): Shape => ({
  kind: 'state',
  parts: NOTHING,
  ranges: NOTHING,
  min: 0,
  max: 0,
  nullable,
  looksAhead: false,
  looksBehind: false,
});
const STATE_SHAPES = [stateShape(false), stateShape(true)];

/**
 * Terms in the normal forms of SPEC.md, one number for each; the graph's states come first.
 * It must simplify exactly as SPEC.md says, no more and no less, or the checker will not recognise its terms.
 */
export class TermStore {
  readonly EPS: number;
  readonly VOID: number;
  readonly ALL: number;
  private readonly shapes: Shape[] = [];
  private readonly byKey = new Map<string | number, number>();
  private readonly cats: PairIndex;
  private readonly catTerms: number[] = [];

  constructor(
    readonly graph: StateGraph,
    readonly meter: Meter,
  ) {
    this.cats = new PairIndex(meter);
    this.EPS = this.create('eps', NOTHING, true);
    this.VOID = this.create('alt', NOTHING, false);
    this.ALL = this.create('and', NOTHING, true);
  }

  get size(): number {
    return this.graph.size + this.shapes.length;
  }

  shape(term: number): Shape {
    return term < this.graph.size ? STATE_SHAPES[this.graph.nullable[term]] : this.shapes[term - this.graph.size];
  }

  nullable(term: number): boolean {
    return this.shape(term).nullable;
  }

  /** The term as a set of terms, of which none is an alt. */
  members(term: number): readonly number[] {
    const { kind, parts } = this.shape(term);
    return kind === 'alt' ? parts : [term];
  }

  private create(
    kind: Shape['kind'],
    parts: readonly number[],
    nullable: boolean,
    ranges = NOTHING,
    min = 0,
    max = 0,
  ): number {
    let looksAhead = kind === 'ahead';
    let looksBehind = kind === 'behind';
    for (const part of parts) {
      looksAhead ||= this.shape(part).looksAhead;
      looksBehind ||= this.shape(part).looksBehind;
    }
    this.meter.tick(20 + parts.length);
    this.shapes.push({ kind, parts, ranges, min, max, nullable, looksAhead, looksBehind });
    return this.size - 1;
  }

  private shared(key: string | number, create: () => number): number {
    let term = this.byKey.get(key);
    if (term === undefined) this.byKey.set(key, (term = create()));
    return term;
  }

  letters(ranges: Ranges): number {
    if (ranges.length === 0) return this.VOID;
    return this.shared(`[${ranges.join()}`, () => this.create('class', NOTHING, false, ranges));
  }

  /** The operands of an alt or an and with nested ones opened, ascending and without repeats. */
  private operands(kind: 'alt' | 'and', terms: readonly number[]): number[] {
    const opened: number[] = [];
    for (const term of terms) {
      const shape = this.shape(term);
      if (shape.kind === kind) for (const part of shape.parts) opened.push(part);
      else opened.push(term);
    }
    this.meter.tick(4 * opened.length);
    return opened.sort((a, b) => a - b).filter((term, at) => at === 0 || term !== opened[at - 1]);
  }

  alt(terms: readonly number[]): number {
    if (terms.length === 1) return terms[0];
    const parts = this.operands('alt', terms);
    if (parts.length <= 1) return parts[0] ?? this.VOID;
    if (parts.includes(this.ALL)) return this.ALL;
    return this.shared(`|${parts.join()}`, () =>
      this.create(
        'alt',
        parts,
        parts.some((part) => this.nullable(part)),
      ),
    );
  }

  and(terms: readonly number[]): number {
    const parts = this.operands('and', terms);
    if (parts.length <= 1) return parts[0] ?? this.ALL;
    for (const part of parts) {
      const shape = this.shape(part);
      if (part === this.VOID || (shape.kind === 'not' && parts.includes(shape.parts[0]))) return this.VOID;
    }
    return this.shared(`&${parts.join()}`, () =>
      this.create(
        'and',
        parts,
        parts.every((part) => this.nullable(part)),
      ),
    );
  }

  not(body: number): number {
    if (body === this.VOID || body === this.ALL) return this.VOID + this.ALL - body;
    const { kind, parts, nullable } = this.shape(body);
    return kind === 'not' ? parts[0] : this.shared(3 * body, () => this.create('not', [body], !nullable));
  }

  look(kind: 'ahead' | 'behind', body: number): number {
    if (body === this.ALL) return this.EPS;
    if (body === this.VOID) return body;
    return this.shared(3 * body + (kind === 'ahead' ? 1 : 2), () => this.create(kind, [body], this.nullable(body)));
  }

  /** `max` may be `UNBOUNDED`. */
  repeat(body: number, min: number, max: number): number {
    if (max === 0 || body === this.EPS || (body === this.VOID && min === 0)) return this.EPS;
    if (body === this.VOID || (min === 1 && max === 1)) return body;
    const nullable = min === 0 || this.nullable(body);
    return this.shared(`{${body},${min},${max}`, () => this.create('repeat', [body], nullable, NOTHING, min, max));
  }

  cat(first: number, second: number): number {
    if (this.shape(first).kind !== 'cat' || second === this.EPS) return this.cons(first, second);
    const factors: number[] = [];
    let last = first;
    for (let shape = this.shape(last); shape.kind === 'cat'; shape = this.shape(last)) {
      factors.push(shape.parts[0]);
      last = shape.parts[1];
    }
    this.meter.tick(factors.length);
    let result = this.cons(last, second);
    for (let at = factors.length - 1; at >= 0; at--) result = this.cons(factors[at], result);
    return result;
  }

  private cons(factor: number, rest: number): number {
    if (factor === this.EPS || rest === this.VOID) return rest;
    if (rest === this.EPS || factor === this.VOID) return factor;
    const [head, tail] = [this.shape(factor), this.shape(rest)];
    if (head.kind === 'ahead') {
      const next = tail.kind === 'cat' ? this.shape(tail.parts[0]) : tail;
      if (next.kind === 'ahead') {
        const both = this.look('ahead', this.and([head.parts[0], next.parts[0]]));
        return tail.kind === 'cat' ? this.cons(both, tail.parts[1]) : both;
      }
    }
    const pair = this.cats.add(factor, rest);
    if (pair === this.catTerms.length)
      this.catTerms.push(this.create('cat', [factor, rest], head.nullable && tail.nullable));
    return this.catTerms[pair];
  }

  /** The normal form of every entry of a claim's table, or of its mirror image. */
  load(table: readonly Term[], backward: boolean): number[] {
    const loaded: number[] = [];
    for (const term of table) loaded.push(this.loadEntry(term, loaded, backward));
    return loaded;
  }

  private loadEntry(term: Term, loaded: readonly number[], backward: boolean): number {
    switch (term[0]) {
      case 'eps':
        return this.EPS;
      case 'class':
        return this.letters(term[1]);
      case 'automaton':
        return this.alt(this.graph.starts[term[1]]);
      case 'alt':
      case 'and':
        return this[term[0]](term[1].map((part) => loaded[part]));
      case 'cat':
        return (backward ? term[1].toReversed() : term[1]).reduceRight(
          (rest, part) => this.cat(loaded[part], rest),
          this.EPS,
        );
      case 'not':
        return this.not(loaded[term[1]]);
      case 'repeat':
        return this.repeat(loaded[term[1]], term[2], term[3] ?? UNBOUNDED);
      case 'ahead':
        return this.look(backward ? 'behind' : 'ahead', loaded[term[1]]);
      case 'behind':
        return this.look(backward ? 'ahead' : 'behind', loaded[term[1]]);
    }
  }

  /** The term as an entry of a table, over this store's numbers. It must not be a state. */
  entry(term: number): Term {
    const { kind, parts, ranges, min, max } = this.shape(term);
    switch (kind) {
      case 'state':
        throw new Error('a state has no table entry');
      case 'eps':
        return [kind];
      case 'class':
        return [kind, ranges];
      case 'alt':
      case 'and':
      case 'cat':
        return [kind, parts];
      case 'repeat':
        return [kind, parts[0], min, max === UNBOUNDED ? null : max];
      default:
        return [kind, parts[0]];
    }
  }
}
