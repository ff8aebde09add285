/**
 * The span semantics of SPEC.md section 2, written as directly as possible: the oracle for prover and checker.
 * It works on trees such as ['cat', a, b], knows nothing of derivatives, and imports nothing from src.
 */

/** Whether the tree matches positions i to j of the word. */
export function spans(tree, word, i, j) {
  const [operator, first, second, third] = tree;
  const splits = (test) => Array.from({ length: j - i + 1 }, (_, offset) => i + offset).some(test);
  switch (operator) {
    case 'eps':
      return i === j;
    case 'class':
      return j === i + 1 && first.includes(word[i]);
    case 'alt':
      return tree.slice(1).some((part) => spans(part, word, i, j));
    case 'and':
      return tree.slice(1).every((part) => spans(part, word, i, j));
    case 'not':
      return !spans(first, word, i, j);
    case 'cat':
      return splits((k) => spans(first, word, i, k) && spans(second, word, k, j));
    case 'repeat': {
      if (second === 0 && i === j) return true;
      const rest = ['repeat', first, Math.max(second - 1, 0), third === null ? null : third - 1];
      // Once the minimum is met, an empty round gains nothing.
      return third !== 0 && splits((k) => (k > i || second > 0) && spans(first, word, i, k) && spans(rest, word, k, j));
    }
    case 'ahead':
      return i === j && spans(first, word, i, word.length);
    case 'behind':
      return i === j && spans(first, word, 0, i);
    case 'automaton':
      return first.initial.some((state) => runs(first, state, word.slice(i, j), []));
  }
  throw new Error(`no such operator: ${operator}`);
}

/** Edges are [from, letters, to], where letters is null for ε. */
export function runs(automaton, state, word, visited = []) {
  if (word.length === 0 && automaton.accepting.includes(state)) return true;
  return automaton.edges.some(
    ([from, letters, to]) =>
      from === state &&
      (letters === null
        ? !visited.includes(to) && runs(automaton, to, word, [...visited, state])
        : letters.includes(word[0]) && runs(automaton, to, word.slice(1))),
  );
}

export const inLanguage = (tree, word) => spans(tree, word, 0, word.length);

export function wordsUpTo(length, letters) {
  const words = [[]];
  for (const word of words) if (word.length < length) words.push(...letters.map((letter) => [...word, letter]));
  return words;
}

/** Whether the word shows that the claim `kind` of the trees is false. */
export function refutes(kind, trees, word) {
  const [left, right] = trees.map((tree) => inLanguage(tree, word));
  return { equiv: left !== right, subset: left && !right, disjoint: left && right, empty: left }[kind];
}
