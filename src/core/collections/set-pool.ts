import { integers, IntList, NO_INTEGERS } from '../../support/int-list.js';
import type { Meter } from '../../support/meter.js';
import { scramble } from './pair-index.js';
import { Stamps } from './stamps.js';

export const EMPTY_SET = 0;

/**
 * Numbers finite sets of non-negative integers, all kept in one flat array.
 * The hash ignores order and candidates are compared by stamps, so no set is ever sorted.
 */
export class SetPool {
  /** Set s is `members[offsets[s] .. offsets[s + 1])`. */
  readonly members = new IntList();
  readonly offsets = new IntList();
  /** Open addressing over couples of a hash and a set's number; the empty set is never in it. */
  private slots = NO_INTEGERS;
  private hashed = 0;
  /** Sets of one member need no hashing. */
  private readonly singletons = new IntList();
  private readonly given = new IntList();
  private readonly present = new Stamps();

  constructor(private readonly meter: Meter) {
    this.offsets.push(0);
    this.offsets.push(0);
  }

  get size(): number {
    return this.offsets.length - 1;
  }

  sizeOf(set: number): number {
    return this.offsets.items[set + 1] - this.offsets.items[set];
  }

  has(set: number, member: number): boolean {
    const { offsets, members } = this;
    for (let at = offsets.items[set]; at < offsets.items[set + 1]; at++) if (members.items[at] === member) return true;
    return false;
  }

  /** A view that later additions do not disturb. */
  membersOf(set: number): Int32Array {
    return this.members.items.subarray(this.offsets.items[set], this.offsets.items[set + 1]);
  }

  singleton(member: number): number {
    this.singletons.padTo(member + 1, EMPTY_SET);
    if (this.singletons.items[member] === EMPTY_SET) {
      this.members.push(member);
      this.offsets.push(this.members.length);
      this.singletons.items[member] = this.size - 1;
    }
    return this.singletons.items[member];
  }

  of(items: ArrayLike<number>): number {
    if (items.length === 1) return this.singleton(items[0]);
    this.given.length = 0;
    for (let at = 0; at < items.length; at++) this.given.push(items[at]);
    return this.add(this.given.items, 0, items.length);
  }

  /** The number of the set of `items[start .. end)`, which may repeat. */
  add(items: Int32Array, start: number, end: number): number {
    if (end - start <= 1) return end === start ? EMPTY_SET : this.singleton(items[start]);
    const { members, present } = this;
    if (members.length + end - start > members.items.length) this.meter.reserve(8 * members.items.length);
    members.makeRoom(end - start);
    // The candidate is written past the end of the pool, and kept only if it is new.
    const pool = members.items;
    let next = members.length;
    let hash = 0;
    present.clear();
    for (let at = start; at < end; at++) {
      if (!present.add(items[at])) continue;
      pool[next++] = items[at];
      hash = (hash + scramble(items[at])) | 0;
    }
    const size = next - members.length;
    if (size === 1) return this.singleton(items[start]);
    if (4 * this.hashed >= this.slots.length) this.grow();
    const mask = this.slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; this.slots[slot + 1] !== EMPTY_SET; slot = (slot + 2) & mask) {
      if (this.slots[slot] === hash && this.isCandidate(this.slots[slot + 1], size)) return this.slots[slot + 1];
    }
    members.length = next;
    this.offsets.push(next);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size - 1;
    this.hashed++;
    return this.size - 1;
  }

  private isCandidate(set: number, size: number): boolean {
    if (this.sizeOf(set) !== size) return false;
    const start = this.offsets.items[set];
    for (let at = start; at < start + size; at++) if (!this.present.has(this.members.items[at])) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    this.meter.reserve(16 * old.length);
    const slots = (this.slots = integers(Math.max(4 * old.length, 128)));
    const mask = slots.length - 2;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === EMPTY_SET) continue;
      let slot = (old[at] << 1) & mask;
      while (slots[slot + 1] !== EMPTY_SET) slot = (slot + 2) & mask;
      slots[slot] = old[at];
      slots[slot + 1] = old[at + 1];
    }
  }
}
