import { IntList } from '../../support/int-list.js';

const NONE = -1;

/** A queue of the integers 0, 1, 2, … as they are pushed, with small integer priorities; the lowest leaves first. */
export class Agenda {
  private readonly heads = new IntList();
  private readonly tails = new IntList();
  private readonly next = new IntList();
  private lowest = 0;
  private popped = 0;

  /** Among equal priorities the oldest leaves first, or the newest. */
  constructor(private readonly ties: 'oldest' | 'newest') {}

  push(priority: number): void {
    const item = this.next.length;
    if (priority >= this.heads.length) {
      this.heads.padTo(priority + 1, NONE);
      this.tails.padTo(priority + 1, NONE);
    }
    const head = this.heads.items[priority];
    if (head === NONE || this.ties === 'newest') {
      this.next.push(head);
      this.heads.items[priority] = item;
    } else {
      this.next.push(NONE);
      this.next.items[this.tails.items[priority]] = item;
    }
    this.tails.items[priority] = item;
    if (priority < this.lowest) this.lowest = priority;
  }

  /** Whether few items wait beside those that have left, as when a search counts its way through a long repeat. */
  get isNarrow(): boolean {
    return 16 * (this.next.length - this.popped) < this.popped;
  }

  /** The next item, or −1. */
  pop(): number {
    const heads = this.heads.items;
    while (this.lowest < this.heads.length && heads[this.lowest] === NONE) this.lowest++;
    if (this.lowest === this.heads.length) return NONE;
    const item = heads[this.lowest];
    heads[this.lowest] = this.next.items[item];
    this.popped++;
    return item;
  }
}
