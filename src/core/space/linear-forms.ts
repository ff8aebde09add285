import { EPSILON } from '../../certificates/terms.js';
import type { Alphabet } from './alphabet.js';
import { UNBOUNDED, type Shape, type TermStore } from './term-store.js';

/** A term that applies on the letter classes of a mask. */
export interface Move {
  readonly on: bigint;
  readonly to: number;
}

/** Antimirov's linear form: a term's partial derivatives by all letters at once. No target is an alt. */
export type LinearForm = readonly Move[];

/** Moves whose masks split the whole alphabet, so that each letter has exactly one. */
type Cases = readonly Move[];

/** The derivatives of SPEC.md, computed on masks so that the cost does not grow with the alphabet. */
export class LinearForms {
  private readonly forms = new Map<number, LinearForm>();
  private readonly shifted = new Map<number, Cases>();
  private readonly guards = new Map<number, number>();
  private readonly labelMasks = new Map<number, bigint>();
  private readonly every: bigint;

  constructor(
    private readonly store: TermStore,
    private readonly alphabet: Alphabet,
  ) {
    this.every = alphabet.everyClass;
  }

  /** Fills the memo down a chain of cats from its far end, which keeps the recursion off the chain's length. */
  private memoised<A>(
    memo: Map<number, A>,
    term: number,
    usesRest: (cat: Shape) => boolean,
    compute: (term: number) => A,
  ): A {
    let value = memo.get(term);
    if (value !== undefined) return value;
    const links = [term];
    for (
      let link = this.store.shape(term);
      link.kind === 'cat' && usesRest(link);
      link = this.store.shape(link.parts[1])
    ) {
      if (memo.has(link.parts[1])) break;
      links.push(link.parts[1]);
    }
    for (let at = links.length - 1; at >= 0; at--) memo.set(links[at], (value = compute(links[at])));
    return value as A;
  }

  private readonly skipsFirst = (cat: Shape): boolean => this.guard(cat.parts[0]) !== this.store.VOID;

  guard(term: number): number {
    const { nullable, looksAhead, looksBehind } = this.store.shape(term);
    if (!looksAhead && !looksBehind) return nullable ? this.store.ALL : this.store.VOID;
    return this.memoised(this.guards, term, this.skipsFirst, (link) => this.computeGuard(link));
  }

  private computeGuard(term: number): number {
    const { store } = this;
    const shape = store.shape(term);
    const { kind, parts } = shape;
    if (parts.length === 0) return this.guard(term);
    if (kind === 'ahead') return parts[0];
    if (kind === 'repeat' && shape.min === 0) return store.ALL;
    if (kind === 'cat' && !this.skipsFirst(shape)) return store.VOID;
    const guards = parts.map((part) => this.guard(part));
    if (kind === 'not') return store.not(guards[0]);
    return kind === 'alt' ? store.alt(guards) : store.and(guards);
  }

  /** For each letter, `build` of the targets that the moves have on it. */
  private cases(moves: LinearForm, build: (targets: number[]) => number): Cases {
    let masks = this.every === 0n ? [] : [this.every];
    for (const on of new Set(moves.map((move) => move.on))) {
      masks = masks.flatMap((mask) => [mask & on, mask & ~on].filter((part) => part !== 0n));
    }
    this.store.meter.tick(masks.length * moves.length);
    const byTarget = new Map<number, bigint>();
    for (const mask of masks) {
      const to = build(moves.filter((move) => (move.on & mask) !== 0n).map((move) => move.to));
      byTarget.set(to, (byTarget.get(to) ?? 0n) | mask);
    }
    return Array.from(byTarget, ([to, on]) => ({ on, to }));
  }

  private lookCases(kind: 'ahead' | 'behind', body: number): Cases {
    return this.cases(this.of(body), (targets) => this.store.look(kind, this.store.alt(targets)));
  }

  private shift(term: number): Cases {
    if (!this.store.shape(term).looksBehind) return [{ on: this.every, to: term }];
    const restLooksBehind = (cat: Shape): boolean => this.store.shape(cat.parts[1]).looksBehind;
    return this.memoised(this.shifted, term, restLooksBehind, (link) => this.computeShift(link));
  }

  private computeShift(term: number): Cases {
    const { store } = this;
    const { kind, parts, min, max } = store.shape(term);
    if (kind === 'behind') return this.lookCases(kind, parts[0]);
    // Each part has one case for each letter, so the targets arrive in the order of the parts.
    return this.cases(
      parts.flatMap((part) => this.shift(part)),
      (shifted) => {
        if (kind === 'alt' || kind === 'and') return store[kind](shifted);
        if (kind === 'cat') return store.cat(shifted[0], shifted[1]);
        if (kind === 'repeat') return store.repeat(shifted[0], min, max);
        return kind === 'not' ? store.not(shifted[0]) : store.look('ahead', shifted[0]);
      },
    );
  }

  /** Joins the targets of every two moves on the letters that they share. */
  private product(firsts: LinearForm, seconds: LinearForm, join: (first: number, second: number) => number): Move[] {
    const moves: Move[] = [];
    for (const first of firsts) {
      this.store.meter.tick(4 * seconds.length);
      for (const second of seconds) {
        const on = first.on & second.on;
        if (on !== 0n) moves.push({ on, to: join(first.to, second.to) });
      }
    }
    return moves;
  }

  /** Opens alts, merges equal targets, and lets `all` absorb the others on its letters. */
  private tidy(moves: LinearForm): LinearForm {
    const { store } = this;
    if (moves.length === 1 && store.shape(moves[0].to).kind !== 'alt') return moves;
    const byTarget = new Map<number, bigint>();
    for (const { on, to } of moves) {
      for (const member of store.members(to)) byTarget.set(member, (byTarget.get(member) ?? 0n) | on);
    }
    store.meter.tick(8 * byTarget.size);
    const absorbed = byTarget.get(store.ALL);
    const form: Move[] = [];
    for (const [to, mask] of byTarget) {
      const on = absorbed === undefined || to === store.ALL ? mask : mask & ~absorbed;
      if (on !== 0n) form.push({ on, to });
    }
    return form;
  }

  private readonly cat = (first: number, second: number): number => this.store.cat(first, second);

  /** The moves of `following`, taken once `skipped` has matched the empty span. */
  private afterSkipping(skipped: number, following: () => LinearForm): LinearForm {
    const guard = this.guard(skipped);
    if (guard === this.store.VOID) return [];
    if (guard === this.store.ALL) return following();
    const conditions = this.lookCases('ahead', guard).filter((move) => move.to !== this.store.VOID);
    return this.product(conditions, following(), this.cat);
  }

  of(term: number): LinearForm {
    return this.memoised(this.forms, term, this.skipsFirst, (link) => this.tidy(this.compute(link)));
  }

  private compute(term: number): LinearForm {
    const { store } = this;
    const { kind, parts, ranges, min, max } = store.shape(term);
    switch (kind) {
      case 'state':
        return this.stateMoves(term);
      case 'class':
        return [{ on: this.alphabet.maskOf(ranges), to: store.EPS }].filter((move) => move.on !== 0n);
      case 'alt':
        return parts.flatMap((part) => this.of(part));
      case 'and':
        return parts.reduce<LinearForm>(
          (form, part) => this.tidy(this.product(form, this.of(part), (first, second) => store.and([first, second]))),
          [{ on: this.every, to: store.ALL }].filter((move) => move.on !== 0n),
        );
      case 'not':
        return this.cases(this.of(parts[0]), (targets) => store.not(store.alt(targets)));
      case 'cat': {
        const consuming = this.product(this.of(parts[0]), this.shift(parts[1]), this.cat);
        return consuming.concat(this.afterSkipping(parts[0], () => this.of(parts[1])));
      }
      case 'repeat': {
        const fewer = max === UNBOUNDED ? max : max - 1;
        const again = (least: number): LinearForm =>
          this.tidy(
            this.product(this.of(parts[0]), this.shift(parts[0]), (rest, body) =>
              store.cat(rest, store.repeat(body, least, fewer)),
            ),
          );
        return min <= 1 ? again(0) : again(min - 1).concat(this.afterSkipping(parts[0], () => again(0)));
      }
      default:
        return [];
    }
  }

  private stateMoves(state: number): LinearForm {
    const { graph } = this.store;
    const moves: Move[] = [];
    for (const source of graph.closure(state).view()) {
      for (let edge = 2 * graph.first[source]; edge < 2 * graph.first[source + 1]; edge += 2) {
        const label = graph.edges[edge];
        if (label === EPSILON) continue;
        const on = this.labelMasks.get(label) ?? this.alphabet.maskOf(graph.labels[label]);
        this.labelMasks.set(label, on);
        if (on !== 0n) moves.push({ on, to: graph.edges[edge + 1] });
      }
    }
    return moves;
  }
}
