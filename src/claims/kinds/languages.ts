/** The questions about which strings are accepted. */
import type { Kind } from './kind.js';

export const equiv: Kind = {
  operands: 2,
  symmetric: true,
  goals: ({ terms: [left, right] }) => [{ kind: 'equiv', left, right }],
  sentence({ names: [a, b], holds, word, finding }) {
    if (holds) return `${a} and ${b} accept exactly the same strings`;
    const [accepting, other] = finding.accepts?.[0] === true ? [a, b] : [b, a];
    return `${a} and ${b} differ: ${word} is accepted by ${accepting} and not by ${other}`;
  },
};

export const subset: Kind = {
  operands: 2,
  goals: ({ terms: [left, right] }) => [{ kind: 'subset', left, right }],
  sentence: ({ names: [a, b], holds, word }) =>
    holds
      ? `${b} accepts every string that ${a} accepts`
      : `${a} is not a subset of ${b}: ${word} is accepted by ${a} and not by ${b}`,
};

const pairs = (count: number): number[][] =>
  Array.from({ length: count }, (_, a) => Array.from({ length: count - a - 1 }, (_, b) => [a, a + b + 1])).flat();

export const disjoint: Kind = {
  operands: 2,
  pairs,
  symmetric: true,
  goals: ({ terms }) => pairs(terms.length).map(([a, b]) => ({ kind: 'disjoint', left: terms[a], right: terms[b] })),
  sentence({ names, holds, word }) {
    const listed = `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
    if (!holds) return `${listed} overlap: both accept ${word}`;
    return names.length === 2 ? `${listed} accept no string in common` : `no string is accepted by two of ${listed}`;
  },
};

export const empty: Kind = {
  operands: 1,
  goals: ({ terms: [term] }) => [{ kind: 'empty', term }],
  sentence: ({ names: [a], holds, word }) =>
    holds ? `${a} accepts no string` : `${a} is not empty: it accepts ${word}`,
};
