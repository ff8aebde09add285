import { grown, NO_INTEGERS } from '../../support/int-list.js';

/** A set of non-negative integers that is emptied in constant time. */
export class Stamps {
  private marks = NO_INTEGERS;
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
    if (item >= this.marks.length) this.marks = grown(this.marks, this.marks.length, item + 1);
    if (this.marks[item] === this.generation) return false;
    this.marks[item] = this.generation;
    return true;
  }
}
