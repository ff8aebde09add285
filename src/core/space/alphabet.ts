import type { Ranges } from '../../certificates/terms.js';
import { firstAtLeast } from '../../support/ascending.js';
import type { Meter } from '../../support/meter.js';
import { contains, rangesOf } from '../../support/ranges.js';

/** Where the letters of a witness come from, best first: what a person can read and type. */
const PREFERRED: readonly (readonly [number, number])[] = [
  [0x61, 0x7a],
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x21, 0x7e],
  [0x20, 0x20],
  [0x110000, Infinity],
  [0xc0, 0x2af],
  [0x0a, 0x0a],
  [0x09, 0x09],
  [0x391, 0x1fff],
  [0x4e00, 0x9fff],
  [0xa1, 0xd7ff],
  // Together these two make U+1F600, where the classes allow it.
  [0xd83d, 0xd83d],
  [0xde00, 0xde4f],
  [0, Infinity],
];

/** The best letter of a set, as a number that orders letters by preference; `% RANK` gives the letter. */
const RANK = 2 ** 22;
function bestLetter(ranges: Ranges): number {
  for (let rank = 0; ; rank++) {
    const [low, high] = PREFERRED[rank];
    for (let at = 0; at < ranges.length && ranges[at] <= high; at += 2) {
      if (ranges[at + 1] >= low) return rank * RANK + Math.max(low, ranges[at]);
    }
  }
}

/**
 * The letters, split into the classes that no label tells apart. Classes are numbered by their best letter, so
 * that a search in class order finds readable words, and so that the order of two letters' classes does not
 * depend on the labels.
 */
export class Alphabet {
  readonly size: number;
  /** The letters of each class. */
  readonly ranges: readonly Ranges[];
  /** The letter that stands for each class in a witness. */
  readonly letters: readonly number[];
  /** Piece i runs from `cuts[i]` to just before `cuts[i + 1]`; its class is −1 if it is outside the alphabet. */
  private readonly cuts: Int32Array;
  private readonly classOfPiece: Int32Array;

  constructor(
    readonly all: Ranges,
    labels: readonly Ranges[],
    private readonly meter: Meter,
  ) {
    const bounds = new Set([0, RANK]);
    for (const label of [all, ...labels]) label.forEach((bound, at) => bounds.add(bound + (at & 1)));
    this.cuts = Int32Array.from(bounds).sort();
    const signatures = this.signatures(labels);
    const bySignature = new Map<number, { bounds: number[]; pieces: number[] }>();
    signatures.forEach((signature, piece) => {
      if (!contains(all, this.cuts[piece])) return;
      const group = bySignature.get(signature) ?? { bounds: [], pieces: [] };
      bySignature.set(signature, group);
      if (group.bounds.at(-1) === this.cuts[piece] - 1) group.bounds.pop();
      else group.bounds.push(this.cuts[piece]);
      group.bounds.push(this.cuts[piece + 1] - 1);
      group.pieces.push(piece);
    });
    const classes = [...bySignature.values()].map((group) => ({ ...group, best: bestLetter(group.bounds) }));
    classes.sort((a, b) => a.best - b.best);
    this.size = classes.length;
    this.ranges = classes.map((each) => each.bounds);
    this.letters = classes.map((each) => each.best % RANK);
    this.classOfPiece = new Int32Array(signatures.length).fill(-1);
    classes.forEach((each, number) => each.pieces.forEach((piece) => (this.classOfPiece[piece] = number)));
  }

  /** Two pieces get the same number when the same labels hold them. */
  private signatures(labels: readonly Ranges[]): Int32Array {
    const signatures = new Int32Array(this.cuts.length - 1);
    const lastLabel = [-1];
    const successor = [0];
    labels.forEach((label, number) =>
      this.eachPiece(label, (piece) => {
        const old = signatures[piece];
        if (lastLabel[old] !== number) {
          lastLabel[old] = number;
          successor[old] = lastLabel.push(-1) - 1;
          successor.push(0);
        }
        signatures[piece] = successor[old];
      }),
    );
    return signatures;
  }

  private eachPiece(label: Ranges, visit: (piece: number) => void): void {
    for (let at = 0; at < label.length; at += 2) {
      const start = firstAtLeast(this.cuts, label[at]);
      let piece = start;
      for (; this.cuts[piece] <= label[at + 1]; piece++) visit(piece);
      this.meter.tick(piece - start);
    }
  }

  /** The class of a letter, or −1 if it is outside the alphabet. */
  classOf(letter: number): number {
    return this.classOfPiece[firstAtLeast(this.cuts, letter + 1) - 1];
  }

  /** The classes inside one of the labels that the alphabet was split by, ascending. */
  classesIn(label: Ranges): number[] {
    const classes = new Set<number>();
    this.eachPiece(label, (piece) => classes.add(this.classOfPiece[piece]));
    classes.delete(-1);
    return [...classes].sort((a, b) => a - b);
  }

  rangesOfClasses(classes: ArrayLike<number>): Ranges {
    if (classes.length === 1) return this.ranges[classes[0]];
    const bounds: number[] = [];
    for (let at = 0; at < classes.length; at++) for (const bound of this.ranges[classes[at]]) bounds.push(bound);
    return rangesOf(bounds);
  }
}
