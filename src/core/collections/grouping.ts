import { IntList } from '../../support/int-list.js';

/** Sorts values into groups by small integer keys, in time proportional to their number. */
export class Grouping {
  /** After `sort`: the keys that occur, ascending. Group g is `sorted[ends[g − 1] .. ends[g])`. */
  readonly keys = new IntList();
  readonly ends = new IntList();
  readonly sorted = new IntList();
  private readonly pending = new IntList();
  private readonly counts = new IntList();

  add(key: number, value: number): void {
    this.pending.push(key);
    this.pending.push(value);
  }

  /** Adds `couples[start .. end)`, which alternate between key and value. */
  addCouples(couples: Int32Array, start: number, end: number): void {
    this.pending.append(couples, start, end);
  }

  startOf(group: number): number {
    return group === 0 ? 0 : this.ends.items[group - 1];
  }

  /** Groups all that was added since the last call, keeping its order. Keys are below `keyCount`. */
  sort(keyCount: number): void {
    const { keys, ends, sorted } = this;
    const { items: pending, length } = this.pending;
    this.counts.padTo(keyCount, 0);
    const counts = this.counts.items;
    keys.length = ends.length = sorted.length = this.pending.length = 0;
    for (let at = 0; at < length; at += 2) if (counts[pending[at]]++ === 0) keys.push(pending[at]);
    sortIntegers(keys);
    let total = 0;
    for (let group = 0; group < keys.length; group++) {
      const count = counts[keys.items[group]];
      counts[keys.items[group]] = total;
      ends.push((total += count));
    }
    sorted.makeRoom(total);
    sorted.length = total;
    const values = sorted.items;
    for (let at = 0; at < length; at += 2) values[counts[pending[at]]++] = pending[at + 1];
    for (let group = 0; group < keys.length; group++) counts[keys.items[group]] = 0;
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
