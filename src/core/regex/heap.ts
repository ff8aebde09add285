/** A binary heap. `precedes` says which of two items leaves first. */
export class Heap<A> {
  private readonly items: A[] = [];

  constructor(private readonly precedes: (first: A, second: A) => boolean) {}

  push(item: A): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && this.precedes(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): A | undefined {
    const { items } = this;
    const [first, last] = [items.at(0), items.pop()];
    if (last === undefined || items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return first;
  }
}
