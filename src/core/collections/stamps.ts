import { FIRST_GROWTH } from '../../support/int-list.js';

/** A set of non-negative integers that is emptied in constant time. */
export class Stamps {
  private marks = new Int32Array(16);
  private generation = 1;

  clear(): void {
    if (++this.generation < 0x3fffffff) return;
    this.marks.fill(0);
    this.generation = 1;
  }

  has(item: number): boolean {
    return item < this.marks.length && this.marks[item] === this.generation;
  }

  /** True if the item is new. */
  add(item: number): boolean {
    if (item >= this.marks.length) this.cover(item);
    if (this.marks[item] === this.generation) return false;
    this.marks[item] = this.generation;
    return true;
  }

  private cover(item: number): void {
    const marks = new Int32Array(Math.max(item + 1, 4 * this.marks.length, FIRST_GROWTH));
    marks.set(this.marks);
    this.marks = marks;
  }
}
