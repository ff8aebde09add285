// Eberl and Brunner, "Verified conversion between NFAs and regular expressions".
import { isDeepStrictEqual } from 'node:util';
import { convert, unwrap } from 'regcert';

// Binary numerals that are multiples of 3. A state is the remainder so far.
const multiplesOfThree = {
  format: 'regcert-automaton',
  version: 1,
  initial: [0],
  accepting: [0],
  transitions: [0, 1, 2].flatMap((rest) => [0, 1].map((bit) => [rest, `${bit}`, (2 * rest + bit) % 3])),
};

console.log('From an NFA to a regex, by their four algorithms:');
for (const method of ['arden', 'kleene', 'matrix', 'elimination']) {
  const { regex, verdict } = unwrap(convert(multiplesOfThree, { to: 'regex', method }));
  console.log(`  ${method.padEnd(12)}${regex}   (equivalence ${verdict})`);
}

const [merged, accumulated] = ['thompson', 'thompson-accumulating'].map(
  (method) => unwrap(convert('(0|1(01*0)*1)*', { to: 'nfa', method })).automaton,
);
console.log(
  `And back: ${merged.states} states. Merging and accumulating agree: ${isDeepStrictEqual(merged, accumulated)}`,
);

// Their conclusion asks about extended regexes.
console.log(`With & and ~: ${unwrap(convert('ext:[01]*&~(.*11.*)', { to: 'regex' })).regex}`);
