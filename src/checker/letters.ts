/** SPEC.md section 6.3: the checker's own split of the alphabet into letters that behave alike. */
import type { Ranges } from '../certificates/terms.js';
import type { Account } from './budget.js';

/** How many of the ascending `bounds` are below `value`. */
function countBelow(bounds: readonly number[], value: number): number {
  let low = 0;
  for (let high = bounds.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (bounds[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function includes(ranges: Ranges, letter: number): boolean {
  const passed = countBelow(ranges, letter);
  return passed % 2 === 1 || ranges[passed] === letter;
}

export function union(sets: readonly Ranges[]): Ranges {
  const spans = sets.flatMap((ranges) => ranges.flatMap((low, at) => (at % 2 === 0 ? [[low, ranges[at + 1]]] : [])));
  const all: number[] = [];
  for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) {
    if (low <= all[all.length - 1] + 1) all.push(Math.max(high, all.pop() as number));
    else all.push(low, high);
  }
  return all;
}

/** Groups and their members ascend. `ledBy` has for the first member of a group its number, and for the others −1. */
type Partition = { readonly groups: number[][]; readonly ledBy: number[] };

/** Groups 0 to count − 1 so that each subset is a union of groups. */
export function separate(count: number, subsets: readonly (readonly number[])[], account: Account): Partition {
  account.allocate(24 * count);
  const colours = new Array<number>(count).fill(0);
  // Each subset gives its items new colours, one for each old one. This has the latest made from each colour.
  const recoloured = [0];
  for (const subset of subsets) {
    const firstNew = recoloured.length;
    for (const item of subset) {
      if (recoloured[colours[item]] < firstNew) recoloured[colours[item]] = recoloured.push(0) - 1;
      colours[item] = recoloured[colours[item]];
    }
    account.spend(subset.length);
  }
  const [groups, groupOfColour] = [new Array<number[]>(), recoloured.fill(-1)];
  const ledBy = colours.map((colour, item) => {
    if (groupOfColour[colour] === -1) return (groupOfColour[colour] = groups.push([item]) - 1);
    groups[groupOfColour[colour]].push(item);
    return -1;
  });
  return { groups, ledBy };
}

/**
 * The least letter of each class, and for each label the classes that it holds. Letters of the alphabet that no label
 * holds form a class too.
 */
export type LetterClasses = { readonly letters: readonly number[]; readonly ofLabel: readonly (readonly number[])[] };

export function letterClasses(alphabet: Ranges, labels: readonly Ranges[], account: Account): LetterClasses {
  // No label starts or ends inside the stretch from one cut to the next.
  const cuts = new Set<number>();
  for (const ranges of [alphabet, ...labels]) ranges.forEach((bound, at) => cuts.add(bound + (at % 2)));
  const stretches = [...cuts].filter((cut) => includes(alphabet, cut)).sort((a, b) => a - b);
  const covered = labels.map((ranges) => {
    const inside: number[] = [];
    for (let at = 0; at < ranges.length; at += 2) {
      for (let next = countBelow(stretches, ranges[at]); stretches[next] <= ranges[at + 1]; next++) inside.push(next);
    }
    account.allocate(16 * (inside.length + ranges.length));
    return inside;
  });
  const { groups, ledBy } = separate(stretches.length, covered, account);
  const ofLabel = covered.map((inside) => inside.map((stretch) => ledBy[stretch]).filter((index) => index !== -1));
  return { letters: groups.map((group) => stretches[group[0]]), ofLabel };
}
