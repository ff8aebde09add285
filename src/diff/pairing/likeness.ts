/** How much of their text regexes share. Pieces that many regexes of the file have count for little. */
import { memoised } from '../../support/maps.js';
import type { Site } from '../site.js';

const PIECE = 3;
/** Shorter texts have too few pieces of that length to tell by. */
const SHORT = 12;

export class Likeness {
  private readonly holders = new Map<string, number>();
  private readonly total: number;

  constructor(sites: readonly Site[]) {
    this.total = sites.length;
    for (const site of sites)
      for (const piece of this.piecesOf(site)) this.holders.set(piece, (this.holders.get(piece) ?? 0) + 1);
  }

  private readonly piecesOf = memoised(({ source, unknown }: Site): Set<string> => {
    const text = source?.pattern ?? unknown?.code ?? '';
    const pieces = new Set<string>();
    for (let at = 0; at + PIECE <= text.length; at++) pieces.add(text.slice(at, at + PIECE));
    if (text.length < SHORT) for (const character of text) pieces.add(character);
    return pieces;
  });

  private weightOf(pieces: Iterable<string>): number {
    let weight = 0;
    for (const piece of pieces) weight += Math.log(1 + this.total / (this.holders.get(piece) ?? 1));
    return weight;
  }

  private readonly ownWeight = memoised((site: Site) => this.weightOf(this.piecesOf(site)));

  /** The share of `site` that the others have, from 0 to 1. */
  coverage(site: Site, others: readonly Site[]): number {
    const text = others.map((other) => this.piecesOf(other));
    const isShared = (piece: string): boolean =>
      piece.length < PIECE
        ? others.some(({ source }) => source?.pattern.includes(piece))
        : text.some((pieces) => pieces.has(piece));
    return this.weightOf([...this.piecesOf(site)].filter(isShared)) / (this.ownWeight(site) || 1);
  }

  /** From 0 to 1. */
  between(first: Site, second: Site): number {
    const theirs = this.piecesOf(second);
    const shared = this.weightOf([...this.piecesOf(first)].filter((piece) => theirs.has(piece)));
    return (2 * shared) / (this.ownWeight(first) + this.ownWeight(second) || 1);
  }
}
