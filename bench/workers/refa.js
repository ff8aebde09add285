import { readFileSync } from 'node:fs';
import { CharSet, DFA, isDisjointWith, JS, NFA } from 'refa';
import { serve } from './serve.js';

const maxCharacter = 0xffff;

/** A file of four lines of numbers: the number of states, the initial ones, the accepting ones, and edges. */
function load(path) {
  const [[states], initial, accepting, edges] = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.split(' ').filter(Boolean).map(Number));
  const builder = new NFA.Builder(NFA.nodeFactory);
  const nodes = Array.from({ length: states }, () => builder.createNode());
  for (let at = 0; at < edges.length; at += 3) {
    const letter = CharSet.fromCharacter(maxCharacter, edges[at + 1]);
    builder.linkNodes(nodes[edges[at]], nodes[edges[at + 2]], letter);
    if (initial.includes(edges[at])) builder.linkNodes(builder.initial, nodes[edges[at + 2]], letter);
  }
  for (const state of accepting) builder.makeFinal(nodes[state]);
  if (initial.some((state) => accepting.includes(state))) builder.makeFinal(builder.initial);
  return NFA.fromBuilder(builder, { maxCharacter });
}

function timed(task) {
  const start = performance.now();
  const answer = task();
  return { ms: performance.now() - start, answer };
}

serve({
  subset(leftPath, rightPath) {
    const [left, right] = [load(leftPath), load(rightPath)];
    return timed(() => {
      const outside = DFA.fromFA(right, DFA.nodeFactory);
      outside.complement(DFA.nodeFactory);
      return isDisjointWith(left, outside, Infinity);
    });
  },
  minimise(source) {
    const { expression } = JS.Parser.fromLiteral({ source, flags: '' }).parse({ maxNodes: Infinity });
    return timed(() => {
      const dfa = DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }, {}, NFA.nodeFactory), DFA.nodeFactory);
      dfa.minimize();
      return dfa.isEmpty ? 0 : dfa.countNodes();
    });
  },
});
