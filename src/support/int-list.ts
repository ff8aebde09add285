/** V8 makes arrays of up to 16 integers cheaply. Any longer one costs a microsecond, so the first is generous. */
export const FIRST_GROWTH = 256;

/** A growable list of 32-bit integers. `items` is replaced on growth, so do not hold it across a push. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(capacity, 4));
  }

  push(value: number): void {
    if (this.length === this.items.length) this.makeRoom(1);
    this.items[this.length++] = value;
  }

  /** Ensures that `extra` more items fit. */
  makeRoom(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    // Pages cost time only once they are touched, so long strides save copying; huge lists take short ones.
    const stride = this.items.length < 2 ** 23 ? 4 : 2;
    const grown = new Int32Array(Math.max(this.items.length * stride, this.length + extra, FIRST_GROWTH));
    grown.set(this.length === this.items.length ? this.items : this.view());
    this.items = grown;
  }

  /** Lengthens the list to `length` items, if it is shorter, with `value` in the new places. */
  padTo(length: number, value: number): void {
    if (length <= this.length) return;
    this.makeRoom(length - this.length);
    while (this.length < length) this.items[this.length++] = value;
  }

  /** The items, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
