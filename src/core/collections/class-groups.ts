import { IntList } from '../../support/int-list.js';

const NONE = -1;

type Visit = (target: number, classes: Int32Array, start: number, end: number) => void;

/** Gathers the letter classes that lead to the same target, so that one label can serve them all. */
export class ClassGroups {
  /** Couples of a class and a target. */
  private readonly added = new IntList();
  /** For each target its first couple, and for each couple the next with the same target. */
  private readonly firsts = new IntList();
  private readonly links = new IntList();
  private readonly classes = new IntList();

  add(letterClass: number, target: number): void {
    this.added.pushCouple(letterClass, target);
  }

  /** Visits what was added, as `each` does, and starts afresh. */
  drain(visit: Visit): void {
    this.each(this.added.items, 0, this.added.length, visit);
    this.added.length = 0;
  }

  /** Visits each target of `couples[start .. end)` with its classes, in order of first mention. */
  each(couples: Int32Array, start: number, end: number, visit: Visit): void {
    this.link(couples, start, end);
    const firsts = this.firsts.items;
    const links = this.links.items;
    for (let at = start; at < end; at += 2) {
      const target = couples[at + 1];
      if (firsts[target] === NONE) continue;
      firsts[target] = NONE;
      if (links[at - start] === NONE) visit(target, couples, at, at + 1);
      else this.visitLinked(couples, start, at, visit);
    }
  }

  private link(couples: Int32Array, start: number, end: number): void {
    const { firsts, links } = this;
    if (end - start > links.items.length) links.makeRoom(end - start);
    for (let at = end - 2; at >= start; at -= 2) {
      const target = couples[at + 1];
      if (target >= firsts.length) firsts.padTo(2 * target + 16, NONE);
      links.items[at - start] = firsts.items[target];
      firsts.items[target] = at;
    }
  }

  private visitLinked(couples: Int32Array, start: number, first: number, visit: Visit): void {
    const { classes, links } = this;
    classes.length = 0;
    for (let at = first; at !== NONE; at = links.items[at - start]) classes.push(couples[at]);
    visit(couples[first + 1], classes.items, 0, classes.length);
  }
}
