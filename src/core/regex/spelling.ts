/** An expression as a table of terms, in the form that a person would write. */
import type { Term } from '../../certificates/terms.js';
import { memoised } from '../../support/maps.js';
import { countLetters } from '../../support/ranges.js';
import { TermTable } from '../../support/term-table.js';
import type { Expression } from './expression.js';

export interface Regex {
  readonly terms: readonly Term[];
  readonly root: number;
}

/** `ll` reads better than `l{2}`. */
const MOST_SPELT_OUT = 4;
const LONGEST_PERIOD = 8;
const COUNTED_GROUP = '(?:){2}'.length;

/** The shortest run of factors that repeats from `start` on and is worth a count. */
function repeatedRun(factors: readonly Expression[], start: number): { period: number; count: number } | undefined {
  for (let period = 2; period <= LONGEST_PERIOD; period++) {
    let end = start + period;
    while (end < factors.length && factors[end] === factors[end - period]) end++;
    const count = Math.floor((end - start) / period);
    const size = factors.slice(start, start + period).reduce((sum, factor) => sum + factor.size, 0);
    if ((count - 1) * size > COUNTED_GROUP) return { period, count };
  }
  return undefined;
}

const firstLetter = ({ kind, parts, ranges }: Expression): number =>
  kind === 'letters' ? ranges[0] : parts.length === 0 ? 0 : firstLetter(parts[0]);

export function spelling(expression: Expression): Regex {
  const table = new TermTable();
  function sequence(factors: readonly Expression[]): number {
    const parts: number[] = [];
    for (let at = 0; at < factors.length;) {
      const { period, count } = repeatedRun(factors, at) ?? { period: 1, count: 1 };
      const run = table.cat(factors.slice(at, at + period).map(termOf));
      parts.push(count === 1 ? run : table.repeat(run, count, count));
      at += period * count;
    }
    return table.cat(parts);
  }
  function translate({ kind, parts, ranges, min, max }: Expression): number {
    if (kind === 'letters') return table.letters(ranges);
    if (kind === 'cat') return sequence(parts);
    if (kind === 'alt') return table.alt(parts.toSorted((a, b) => firstLetter(a) - firstLetter(b)).map(termOf));
    const body = termOf(parts[0]);
    if (min === max && max <= MOST_SPELT_OUT && countLetters(parts[0].ranges) === 1) {
      return table.cat(new Array<number>(max).fill(body));
    }
    return table.repeat(body, min, max === Infinity ? null : max);
  }
  const termOf = memoised(translate);
  return { root: termOf(expression), terms: table.terms };
}
