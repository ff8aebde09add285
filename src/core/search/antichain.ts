/** Inclusion by antichains (De Wulf, Doyen, Henzinger and Raskin), on the fly. */
import { LEFT_IN_RIGHT, RIGHT_IN_LEFT, type Relation } from '../../certificates/evidence.js';
import { IntList } from '../../support/int-list.js';
import { Agenda } from '../collections/agenda.js';
import { Grouping } from '../collections/grouping.js';
import { EMPTY_SET, type SetPool } from '../collections/set-pool.js';
import { Stamps } from '../collections/stamps.js';
import type { Space } from '../space/space.js';
import { distanceGuess } from './distance.js';
import { ProofGraph, type Settled } from './proof-graph.js';
import { ROOT, Trail, type Problem, type Search } from './search.js';

const NONE = -1;

/** The fields of an entry. */
const [OLDER, SKETCH, SET, NODE] = [0, 1, 2, 3];

/** A bit for each member, modulo 32. Most sets that are no subsets of each other differ there already. */
function sketchOf({ offsets, members }: SetPool, set: number): number {
  let sketch = 0;
  for (let at = offsets.items[set]; at < offsets.items[set + 1]; at++) sketch |= 1 << members.items[at];
  return sketch;
}

/**
 * Which nodes go first. Small sets subsume the most and are the likeliest to be refuted. When there are no sets to
 * compare, heading for acceptance finds a long word that breadth-first search would never get to.
 */
export type Order = 'smallest set' | 'nearest to acceptance';

/** A node is a claim `{term} ⊆ set`. It is settled by an expanded node of the same term with a smaller set. */
export class Antichain {
  readonly trail: Trail;
  readonly graph = new ProofGraph();
  /** For each node: the expanded node that settles it, or `NONE` if the set itself holds the term. */
  readonly settledBy = new IntList();
  /** The first node found false. */
  refuted = NONE;
  /** How many terms have an expanded node. */
  termsExpanded = 0;
  readonly agenda: Agenda;
  private readonly distance: ((term: number) => number) | undefined;
  /** The expanded nodes of each term, as a linked list of entries from the newest. */
  private readonly newest = new IntList();
  private readonly entries = new IntList();
  private readonly inSet = new Stamps();
  private stampedSet = NONE;
  private readonly targets: Int32Array;

  constructor(
    private readonly space: Space,
    order: Order = 'smallest set',
  ) {
    this.trail = new Trail(space);
    this.agenda = new Agenda(order === 'smallest set' ? 'oldest' : 'newest');
    this.distance = order === 'smallest set' ? undefined : distanceGuess(space.store);
    this.targets = new Int32Array(space.alphabet.size);
  }

  meet(term: number, set: number, parent: number, letterClass: number): number {
    const { space } = this;
    const node = this.trail.meet(term, set, parent, letterClass);
    if (node < this.settledBy.length) return node;
    this.settledBy.push(NONE);
    this.agenda.push(this.distance?.(term) ?? space.sets.sizeOf(set));
    if (this.refuted === NONE && space.store.nullable(term) && !space.accepts(set)) this.refuted = node;
    return node;
  }

  /** The next node to settle, or −1 when the search is over. */
  next(): number {
    return this.refuted === NONE ? this.agenda.pop() : NONE;
  }

  /** True if the node follows from what is there. */
  subsumed(node: number): boolean {
    const { space } = this;
    const term = this.trail.pairs.firsts.items[node];
    const set = this.trail.pairs.seconds.items[node];
    if (space.sets.has(set, term) || space.sets.has(set, space.store.ALL)) return true;
    const sketch = sketchOf(space.sets, set);
    this.newest.padTo(term + 1, NONE);
    const entries = this.entries.items;
    let entry = this.newest.items[term];
    let work = space.sets.sizeOf(set);
    for (; entry !== NONE; entry = entries[entry + OLDER], work++) {
      if ((entries[entry + SKETCH] & ~sketch) === 0 && this.isProperSubset(entries[entry + SET], set)) break;
    }
    space.meter.tick(work >> 1);
    if (entry !== NONE) this.settledBy.items[node] = entries[entry + NODE];
    return entry !== NONE;
  }

  private isProperSubset(smaller: number, larger: number): boolean {
    const { inSet, space } = this;
    const offsets = space.sets.offsets.items;
    const members = space.sets.members.items;
    if (space.sets.sizeOf(smaller) >= space.sets.sizeOf(larger)) return false;
    if (this.stampedSet !== larger) {
      this.stampedSet = larger;
      inSet.clear();
      for (let at = offsets[larger]; at < offsets[larger + 1]; at++) inSet.add(members[at]);
    }
    let at = offsets[smaller];
    while (at < offsets[smaller + 1] && inSet.has(members[at])) at++;
    space.meter.tick(1 + ((at - offsets[smaller]) >> 1));
    return at === offsets[smaller + 1];
  }

  expand(node: number): void {
    const { entries, space, targets } = this;
    const set = this.trail.pairs.seconds.items[node];
    const term = this.trail.pairs.firsts.items[node];
    this.settledBy.items[node] = node;
    if (this.newest.items[term] === NONE) this.termsExpanded++;
    entries.push(this.newest.items[term]);
    this.newest.items[term] = entries.length - 1;
    entries.push(sketchOf(space.sets, set));
    entries.push(set);
    entries.push(node);
    this.graph.expand(node);
    const own = space.movesOfTerm(term);
    const ownEnd = own + 1 + 2 * space.termMoves.items[own];
    if (ownEnd === own + 1) return;
    const theirs = space.movesOfSet(set);
    const [termMoves, setMoves] = [space.termMoves.items, space.setMoves.items];
    const theirEnd = theirs + 1 + 2 * setMoves[theirs];
    for (let at = theirs + 1; at < theirEnd; at += 2) targets[setMoves[at]] = setMoves[at + 1];
    for (let at = own + 1; at < ownEnd; at += 2) {
      this.graph.owe(termMoves[at], this.meet(termMoves[at + 1], targets[termMoves[at]], node, termMoves[at]));
    }
    for (let at = theirs + 1; at < theirEnd; at += 2) targets[setMoves[at]] = EMPTY_SET;
    space.meter.tick(6 * (ownEnd - own) + theirEnd - theirs);
  }
}

/** A node for each member of the smaller side, and for an equivalence the same the other way round. */
export function rootsOf({ space, left, right, symmetric }: Problem, antichain: Antichain): Map<number, number> {
  const ways = new Map<number, number>();
  const add = (smaller: number, larger: number, way: number): void =>
    space.sets.membersOf(smaller).forEach((term) => {
      const root = antichain.meet(term, larger, ROOT, NONE);
      ways.set(root, way | (ways.get(root) ?? 0));
    });
  add(left, right, LEFT_IN_RIGHT);
  if (symmetric) add(right, left, RIGHT_IN_LEFT);
  return ways;
}

/** Pairs with the same set stand together, so that the checker derives it once. Every expanded node is needed. */
function relationOf(space: Space, { trail, graph, settledBy }: Antichain, roots: Map<number, number>): Relation {
  const { firsts, seconds } = trail.pairs;
  const bySet = new Grouping();
  for (let node = 0; node < trail.size; node++)
    if (settledBy.items[node] === node) bySet.add(seconds.items[node], node);
  bySet.sort(space.sets.size);
  const settled: Settled = {
    addPair: (node, builder) =>
      builder.pair(builder.set(space.sets.singleton(firsts.items[node])), '⊆', builder.set(seconds.items[node])),
    eachHint: (node, visit) => {
      if (settledBy.items[node] !== NONE) visit(settledBy.items[node], LEFT_IN_RIGHT);
    },
  };
  return graph.relation(space, roots, settled, bySet.sorted.view());
}

export function* antichainSearch(problem: Problem, order?: Order): Search {
  return yield* searchWith(new Antichain(problem.space, order), problem);
}

export function* searchWith(antichain: Antichain, problem: Problem): Search {
  const roots = rootsOf(problem, antichain);
  for (let node = antichain.next(); node !== NONE; node = antichain.next()) {
    if (antichain.subsumed(node)) continue;
    antichain.expand(node);
    yield antichain.agenda.isNarrow;
  }
  return antichain.refuted === NONE
    ? relationOf(problem.space, antichain, roots)
    : antichain.trail.wordTo(antichain.refuted);
}
