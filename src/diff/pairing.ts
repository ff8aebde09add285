/** Which old regex became which new one. What cannot be told is left unpaired. */
import type { FoundRegex } from '../sources/find.js';
import { append } from '../support/maps.js';

export interface Pair {
  readonly before?: FoundRegex;
  readonly after?: FoundRegex;
}

type Key = (regex: FoundRegex) => string | undefined;

/** Equal for two regexes that are written alike. One that is built at run time has no text. */
export const textOf: Key = ({ source }) => source && `${[...source.flags].sort().join('')}/${source.pattern}`;

export const nameOf = ({ selector, enclosing }: FoundRegex): string => selector ?? enclosing ?? '';

/** In a schema the pointer says what a pattern constrains, so the same text elsewhere is another thing. */
const isInSchema = (regex: FoundRegex): boolean => nameOf(regex).startsWith('/');

/** The pointer of a key of `patternProperties` ends in the pattern itself. */
const holderOf = (regex: FoundRegex): string => nameOf(regex).replace(/(?<=\/patternProperties)\/[^/]*$/, '');

const CONTEXT = 80;

const textBefore = ({ position: { lineText = '', column } }: FoundRegex): string =>
  lineText.slice(Math.max(0, column - 1 - CONTEXT), column - 1).trim();

const textAround = (regex: FoundRegex): string => {
  const { lineText = '', column } = regex.position;
  return textBefore(regex) + lineText.slice(column - 1, column - 1 + (textOf(regex)?.length ?? 0) + CONTEXT).trim();
};

const inScripts: Key = (regex) => (isInSchema(regex) ? undefined : '');

function all(...keys: Key[]): Key {
  return (regex) => {
    const parts = keys.map((key) => key(regex));
    return parts.includes(undefined) ? undefined : JSON.stringify(parts);
  };
}

class Matching {
  /** From each paired regex, old or new, to its pair. */
  private readonly pairs = new Map<FoundRegex, { before: FoundRegex; after: FoundRegex; id: number }>();

  constructor(
    private readonly before: readonly FoundRegex[],
    private readonly after: readonly FoundRegex[],
  ) {}

  private groups(regexes: readonly FoundRegex[], key: Key): Map<string, FoundRegex[]> {
    const groups = new Map<string, FoundRegex[]>();
    for (const regex of regexes) {
      const value = this.pairs.has(regex) ? undefined : key(regex);
      if (value !== undefined) append(groups, value, regex);
    }
    return groups;
  }

  /** Pairs in order those that share a key. Unless they are `alike`, there must be equally many on both sides. */
  pairBy(key: Key, { alike = false } = {}): this {
    const news = this.groups(this.after, key);
    for (const [value, olds] of this.groups(this.before, key)) {
      const partners = news.get(value) ?? [];
      if (!alike && partners.length !== olds.length) continue;
      olds.slice(0, partners.length).forEach((before, index) => {
        const pair = { before, after: partners[index], id: this.pairs.size };
        this.pairs.set(before, pair).set(pair.after, pair);
      });
    }
    return this;
  }

  /** Equal for the regexes that follow the same pair. */
  gap(): Key {
    const gaps = new Map<FoundRegex, string>();
    for (const side of [this.before, this.after]) {
      let last = -1;
      for (const regex of side) gaps.set(regex, String((last = this.pairs.get(regex)?.id ?? last)));
    }
    return (regex) => gaps.get(regex);
  }

  result(): Pair[] {
    return [
      ...this.after.map((after) => ({ before: this.pairs.get(after)?.before, after })),
      ...this.before.filter((before) => !this.pairs.has(before)).map((before) => ({ before })),
    ];
  }
}

/** Names and surroundings go before text, so that two regexes that swap places show as two changes. */
export function pairInFile(before: readonly FoundRegex[], after: readonly FoundRegex[]): Pair[] {
  const matching = new Matching(before, after)
    .pairBy(({ selector }) => selector)
    .pairBy(
      all(holderOf, (regex) => textOf(regex) ?? '', textAround),
      { alike: true },
    )
    .pairBy(all(inScripts, holderOf, textBefore))
    .pairBy(all(holderOf, textOf), { alike: true });
  matching.pairBy(all(holderOf, matching.gap())).pairBy(holderOf).pairBy(all(inScripts, textOf), { alike: true });
  return matching.pairBy(all(inScripts, matching.gap())).result();
}

/** Joins a regex that left one script to one of the same name and text that came into another. */
export function pairAcrossFiles(pairs: readonly Pair[]): Pair[] {
  const removed = pairs.flatMap(({ before, after }) => (before && !after ? [before] : []));
  const added = pairs.flatMap(({ before, after }) => (after && !before ? [after] : []));
  const moves = new Matching(removed, added).pairBy(all(inScripts, nameOf, textOf), { alike: true }).result();
  const origins = new Map(moves.flatMap(({ before, after }) => (before && after ? [[after, before] as const] : [])));
  const moved = new Set<FoundRegex | undefined>(origins.values());
  return pairs
    .filter(({ before }) => !moved.has(before))
    .map(({ before, after }) => ({ before: before ?? (after && origins.get(after)), after }));
}
