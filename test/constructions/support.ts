/** Operands for the library, and an oracle for its results that imports nothing from src. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { fuzzRuns } from '../support/regex-arbitraries.js';
import { inLanguage, wordsUpTo } from '../support/spans.js';
import { automata, LETTERS } from '../support/trees.js';

export const ABC = { alphabet: 'abc' };

const text = (letters) => String.fromCharCode(...letters);
export const WORDS = wordsUpTo(4, LETTERS).map(text);

export const accepts = (tree, word) =>
  inLanguage(
    tree,
    [...word].map((letter) => letter.charCodeAt(0)),
  );

function treesOver(depth, unary, binary) {
  const letters = fc.constantFrom([97], [98], [97], [98], [97, 98], [98, 99]).map((set) => ['class', set]);
  const leaf = fc.oneof(
    { weight: 12, arbitrary: letters },
    { weight: 2, arbitrary: fc.constantFrom(['eps'], ['eps'], ['alt'], ['and']) },
  );
  if (depth === 0) return leaf;
  const part = treesOver(depth - 1, unary, binary);
  const bounds = fc.constantFrom([0, null], [0, null], [1, null], [0, 1], [2, 2], [0, 2], [1, 3], [2, null], [0, 0]);
  return fc.oneof(
    { weight: 1, arbitrary: leaf },
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('cat', 'cat', 'alt', ...binary), part, part) },
    { weight: 3, arbitrary: fc.tuple(part, bounds).map(([body, [min, max]]) => ['repeat', body, min, max]) },
    ...unary.map((operator) => part.map((body) => [operator, body])),
  );
}

export const standardTrees = treesOver(3, [], []);
export const extendedTrees = treesOver(3, ['not'], ['and']);
export const lookingTrees = treesOver(3, ['not', 'ahead', 'behind'], ['and']);
export const automatonTrees = automata.map((automaton) => ['automaton', automaton]);
export const anyTrees = fc.oneof(standardTrees, lookingTrees, automatonTrees);

function pattern([operator, first, second, third]) {
  const group = (tree) => `(?:${pattern(tree)})`;
  if (operator === 'class') return `[${text(first)}]`;
  if (first === undefined) return { eps: '', alt: '[]', and: '[^]*' }[operator];
  if (operator === 'repeat') return `${group(first)}{${second},${third ?? ''}}`;
  if (operator === 'not') return `~${group(first)}`;
  if (operator === 'ahead') return `(?=${group(first)}$)`;
  if (operator === 'behind') return `(?<=^${group(first)})`;
  return group(first) + { cat: '', alt: '|', and: '&' }[operator] + group(second);
}

export function operandOf(tree) {
  if (tree[0] !== 'automaton') return `ext:${pattern(tree)}`;
  const { states, initial, accepting, edges } = tree[1];
  const transitions = edges.map(([from, letters, to]) => [from, letters === null ? '' : [...text(letters)], to]);
  return { format: 'regcert-automaton', version: 1, states, initial, accepting, transitions };
}

const holdsLetter = (label, letter) =>
  [label].flat().some((part) => part === letter || (part.from <= letter && letter <= part.to));

/** Runs an automaton in regcert's JSON whose labels are printable characters. */
export function run({ initial, accepting, transitions }, word) {
  const close = (states) => {
    for (const state of states)
      for (const [from, label, to] of transitions) if (from === state && label === '') states.add(to);
    return states;
  };
  let states = close(new Set(initial));
  for (const letter of word) {
    const taken = transitions.filter(([from, label]) => states.has(from) && holdsLetter(label, letter));
    states = close(new Set(taken.map(([, , to]) => to)));
  }
  return accepting.some((state) => states.has(state));
}

/** Compares a result with a test on every short word. A regex is run by the JavaScript engine. */
export function expectLanguage(result, wanted) {
  const engine = result.regex === undefined ? undefined : new RegExp(`^(?:${result.regex})$`);
  const found = (word) => engine?.test(word) ?? run(result.automaton, word);
  expect(result.verdict).toBe('holds');
  expect(WORDS.filter(found)).toEqual(WORDS.filter(wanted));
}

export const forAll = (arbitraries, numRuns, test) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void test(...values)),
    { numRuns: fuzzRuns(numRuns) },
  );
