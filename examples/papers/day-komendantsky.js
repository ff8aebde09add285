// Day and Komendantsky, "A compiler of regular expressions to NFAs".
import { convert, match, unwrap } from 'regcert';

function show(title, { automaton, message }) {
  const edges = automaton.transitions.map(([from, label, to]) => `(${from} ${label || 'ε'} ${to})`);
  console.log(`${title}: ${automaton.states} states, ${edges.length} transitions, accepting ${automaton.accepting}`);
  console.log(`  ${edges.join(' ')}\n  Checked: ${message}`);
}

const thompson = unwrap(convert('Kl(e*)ne', { to: 'nfa', method: 'thompson' }));
show('Example 3, by Theorem 8', thompson);

// The paper treats ε as a symbol that words may hold. Here it labels moves and is no letter.
for (const word of ['Kleene', 'Klεne']) console.log(unwrap(match(thompson.automaton, word)).message);

// Section 8 names two ways to do without the idle transitions.
show('Glushkov', unwrap(convert('Kl(e*)ne', { to: 'nfa', method: 'glushkov' })));
show('Antimirov', unwrap(convert('Kl(e*)ne', { to: 'nfa', method: 'antimirov' })));
