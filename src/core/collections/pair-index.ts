import { integers, IntList } from '../../support/int-list.js';
import type { Meter } from '../../support/meter.js';

/** Spreads the bits of an integer, for hashing. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15) ^ 0x3c6ef372, 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) ^ (mixed >>> 16);
}

/** Numbers pairs of integers in the order in which they are first seen. */
export class PairIndex {
  readonly firsts = new IntList();
  readonly seconds = new IntList();
  /** Open addressing; a slot holds a pair's number plus one. */
  private slots = integers(64);

  constructor(private readonly meter: Meter) {}

  get size(): number {
    return this.firsts.length;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = scramble(Math.imul(first, 0x9e3779b1) + second) & mask;
    for (let held = slots[slot]; held !== 0; held = slots[slot]) {
      if (this.firsts.items[held - 1] === first && this.seconds.items[held - 1] === second) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** The pair's number, or −1. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second)] - 1;
  }

  /** The pair's number; a new pair gets the old `size`. */
  add(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.firsts.push(first);
    this.seconds.push(second);
    this.slots[slot] = this.size;
    if (2 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    this.meter.reserve(32 * this.slots.length);
    this.slots = integers(4 * this.slots.length);
    for (let pair = 0; pair < this.size; pair++) {
      this.slots[this.slotOf(this.firsts.items[pair], this.seconds.items[pair])] = pair + 1;
    }
  }
}
