// Cheung, "Validated Parsing of Regular Expressions in Agda": from a regex to the minimal DFA, one step at a time.
import { convert, minimal, unwrap } from 'regcert';

const STEPS = [
  ["3.5 Thompson's construction", { to: 'nfa', method: 'thompson' }],
  ['3.7 removing ε-transitions', { to: 'nfa', method: 'remove-epsilon' }],
  ['3.11.1 removing unreachable states', { to: 'nfa', method: 'trim' }],
  ['3.9 powerset construction', { to: 'dfa', method: 'powerset' }],
  ['3.11.2 quotient construction', { to: 'min-dfa', method: 'table-filling' }],
];

let operand = '(a|b)*abb';
for (const [title, options] of STEPS) {
  const { automaton, states, message } = unwrap(convert(operand, options));
  console.log(`${title}: ${states} states\n  Checked: ${message}`);
  if (options.to === 'dfa') console.log(`  Minimal yet? ${unwrap(minimal(automaton)).message}`);
  operand = automaton;
}
console.log(operand.transitions.map((transition) => transition.join(' ')).join(', '));
