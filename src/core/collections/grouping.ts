import { IntList } from '../../support/int-list.js';

/** Puts values into groups by small integer keys, in time proportional to their number. */
export class Grouping {
  /** The keys that occur; ascending after `sortKeys`. */
  readonly keys = new IntList();
  /** The values of each key, in the order in which they came. */
  readonly groups: IntList[] = [];

  add(key: number, value: number): void {
    const group = key < this.groups.length ? this.groups[key] : this.open(key);
    if (group.length === 0) this.keys.push(key);
    group.push(value);
  }

  /** Adds `couples[start .. end)`, which alternate between key and value. */
  addCouples(couples: Int32Array, start: number, end: number): void {
    const { groups } = this;
    for (let at = start; at < end; at += 2) {
      const key = couples[at];
      const group = key < groups.length ? groups[key] : this.open(key);
      const { length } = group;
      if (length === 0) this.keys.push(key);
      if (length === group.items.length) group.makeRoom(1);
      group.items[length] = couples[at + 1];
      group.length = length + 1;
    }
  }

  private open(key: number): IntList {
    while (this.groups.length <= key) this.groups.push(new IntList());
    return this.groups[key];
  }

  sortKeys(): void {
    sortIntegers(this.keys);
  }

  clear(): void {
    const { keys, groups } = this;
    for (let at = 0; at < keys.length; at++) groups[keys.items[at]].length = 0;
    keys.length = 0;
  }
}

/** Insertion sort for short lists, where a call into the engine's sort costs more than the sorting. */
export function sortIntegers(list: IntList): void {
  if (list.length > 40) return void list.view().sort();
  const { items } = list;
  for (let next = 1; next < list.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && items[at - 1] > item; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}
