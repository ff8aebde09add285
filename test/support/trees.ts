/** Random and exhaustive trees for the oracle in spans.ts, and the claims that say the same to the product. */
import fc from 'fast-check';

export const [A, B, C] = [97, 98, 99];
export const LETTERS = [A, B, C];

const letterSets = fc.constantFrom([A], [B], [A], [B], [A, B], [B, C], LETTERS, []);

export const automata = fc.integer({ min: 1, max: 4 }).chain((states) => {
  const state = fc.nat(states - 1);
  return fc.record({
    states: fc.constant(states),
    initial: fc.uniqueArray(state, { maxLength: 2 }),
    accepting: fc.uniqueArray(state),
    edges: fc.array(fc.tuple(state, fc.option(letterSets), state), { maxLength: 8, size: 'max' }),
  });
});

export function trees(depth) {
  const leaf = fc.oneof(
    { weight: 8, arbitrary: letterSets.map((letters) => ['class', letters]) },
    { weight: 2, arbitrary: fc.constantFrom(['eps'], ['and'], ['alt']) },
    { weight: 1, arbitrary: automata.map((automaton) => ['automaton', automaton]) },
  );
  if (depth === 0) return leaf;
  const part = trees(depth - 1);
  const bounds = fc.constantFrom([0, null], [0, null], [1, null], [0, 1], [2, 2], [2, 3], [2, null], [0, 0], [1, 1]);
  return fc.oneof(
    { weight: 1, arbitrary: leaf },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom('cat', 'cat', 'cat', 'alt', 'alt', 'and'), part, part) },
    { weight: 2, arbitrary: fc.tuple(part, bounds).map(([body, [min, max]]) => ['repeat', body, min, max]) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('not', 'ahead', 'behind'), part) },
  );
}

/** Every tree with exactly so many nodes, over a few leaves and bounds. */
export function treesOfSize(size) {
  if (size === 1) return [['eps'], ['and'], ['class', [A]], ['class', [B]]];
  const unary = treesOfSize(size - 1).flatMap((body) => [
    ...['not', 'ahead', 'behind'].map((operator) => [operator, body]),
    ['repeat', body, 0, null],
    ['repeat', body, 2, 2],
  ]);
  const binary = Array.from({ length: size - 2 }, (_, index) => index + 1).flatMap((leftSize) =>
    treesOfSize(leftSize).flatMap((left) =>
      treesOfSize(size - 1 - leftSize).flatMap((right) =>
        ['cat', 'alt', 'and'].map((operator) => [operator, left, right]),
      ),
    ),
  );
  return [...unary, ...binary];
}

/** The letter sets above are runs of neighbours. */
const rangesOf = (letters) => (letters.length === 0 ? [] : [letters[0], letters.at(-1)]);

export function flatAutomaton({ states, initial, accepting, edges }) {
  return {
    states,
    initial: Int32Array.from(initial),
    accepting: Int32Array.from(accepting),
    labels: edges.map(([, letters]) => rangesOf(letters ?? [])),
    from: Int32Array.from(edges, ([from]) => from),
    label: Int32Array.from(edges, ([, letters], index) => (letters === null ? -1 : index)),
    to: Int32Array.from(edges, ([, , to]) => to),
  };
}

/** A claim over a, b and c. `goalsOf` gets the term number of each tree. */
export function claimAbout(forest, goalsOf) {
  const terms = [];
  const flatAutomata = [];
  const add = ([operator, ...rest]) => {
    if (operator === 'class') terms.push([operator, rangesOf(rest[0])]);
    else if (operator === 'automaton') terms.push([operator, flatAutomata.push(flatAutomaton(rest[0])) - 1]);
    else if (['alt', 'and', 'cat'].includes(operator)) terms.push([operator, rest.map(add)]);
    else terms.push(operator === 'eps' ? [operator] : [operator, add(rest[0]), ...rest.slice(1)]);
    return terms.length - 1;
  };
  const goals = goalsOf(forest.map(add));
  return { goals, operands: [], readers: 1, alphabet: [A, C], symbols: [], terms, automata: flatAutomata };
}

export const claimThat = (kind, forest) =>
  claimAbout(forest, ([left, right]) => [kind === 'empty' ? { kind, term: left } : { kind, left, right }]);

export const certificateFor = (claim, verdict, evidence) => ({
  format: 'regcert-certificate',
  version: 1,
  verdict,
  claim,
  evidence,
});
