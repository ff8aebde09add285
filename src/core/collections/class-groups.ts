import { IntList } from '../../support/int-list.js';
import { Grouping } from './grouping.js';
import { Stamps } from './stamps.js';

/** Gathers the letter classes that lead to the same target, so that one label can serve them all. */
export class ClassGroups {
  private readonly targets = new IntList();
  /** Each class that was added, and beside it the place of its target in `targets`. */
  private readonly classes = new IntList();
  private readonly groups = new IntList();
  private readonly groupOfTarget = new IntList();
  private readonly seen = new Stamps();
  private readonly grouping = new Grouping();

  add(letterClass: number, target: number): void {
    if (this.seen.add(target)) {
      this.groupOfTarget.padTo(target + 1, 0);
      this.groupOfTarget.items[target] = this.targets.length;
      this.targets.push(target);
    }
    this.classes.push(letterClass);
    this.groups.push(this.groupOfTarget.items[target]);
  }

  /** Visits each target with its classes in `classes[start .. end)`, in order of first mention, and starts afresh. */
  drain(visit: (target: number, classes: Int32Array, start: number, end: number) => void): void {
    const { classes, groups, grouping, targets } = this;
    if (classes.length === targets.length) {
      for (let at = 0; at < targets.length; at++) visit(targets.items[at], classes.items, at, at + 1);
    } else {
      for (let at = 0; at < classes.length; at++) grouping.add(groups.items[at], classes.items[at]);
      grouping.sort(targets.length);
      for (let group = 0; group < targets.length; group++) {
        visit(targets.items[group], grouping.sorted.items, grouping.startOf(group), grouping.ends.items[group]);
      }
    }
    targets.length = classes.length = groups.length = 0;
    this.seen.clear();
  }
}
