/** Containers that are cheap to empty, for the inner loops. */
import type { Account } from './budget.js';

/** A list of integers. Only the first `size` items count. */
export class Bag {
  size: number;

  constructor(readonly items: number[] = []) {
    this.size = items.length;
  }

  add(item: number): void {
    this.items[this.size++] = item;
  }
}

/** A set of non-negative integers: those whose stamp is the current one. */
export class Marks {
  private stamps: Int32Array = new Int32Array(0);
  private current = 1;

  constructor(private readonly account: Account) {}

  clear(): void {
    if (++this.current < 2 ** 30) return;
    this.stamps.fill(0);
    this.current = 1;
  }

  has(item: number): boolean {
    return item < this.stamps.length && this.stamps[item] === this.current;
  }

  /** Says whether the item was missing. */
  add(item: number): boolean {
    if (item >= this.stamps.length) {
      const longer = this.account.integers(2 * item + 250);
      longer.set(this.stamps);
      this.stamps = longer;
    }
    const isNew = this.stamps[item] !== this.current;
    this.stamps[item] = this.current;
    return isNew;
  }
}

/** One bag for each letter class. */
export class Buckets {
  readonly bags: Bag[] = [];
  /** The classes whose bags are not empty. */
  readonly used = new Bag();
  private readonly account: Account;

  constructor(classes: number, account: Account) {
    this.account = account;
    account.allocate(256 * classes);
    while (this.bags.length < classes) this.bags.push(new Bag());
  }

  clear(): void {
    for (let at = 0; at < this.used.size; at++) {
      this.account.spend(this.bags[this.used.items[at]].size);
      this.bags[this.used.items[at]].size = 0;
    }
    this.used.size = 0;
  }

  add(classes: readonly number[], item: number): void {
    for (let at = 0; at < classes.length; at++) {
      const bag = this.bags[classes[at]];
      if (bag.size === 0) this.used.add(classes[at]);
      if (bag.size === bag.items.length) this.account.allocate(16);
      bag.add(item);
    }
  }
}
