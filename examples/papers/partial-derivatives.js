// The paper on partial derivatives and Mirkin's prebase.
import { convert, leftQuotient, prebase, unwrap } from 'regcert';

const regex = '(a|b)*ab(a|b)';

// Sections 5 and 9: each expression of the tuple is a sum of letters times other expressions.
const { tuple, letters, matrix, automaton, message } = unwrap(prebase(regex));
tuple.forEach((expression, row) => {
  const sum = letters.flatMap((letter, column) => matrix[row][column].map((entry) => `${letter}·E${entry}`));
  if (automaton.accepting.includes(row)) sum.push('ε');
  console.log(`E${row} = ${expression.padEnd(22)} = ${sum.join(' + ')}`);
});
console.log(`Checked: ${message}`);

// Mirkin's bound counts occurrences of letters. The two distinct letters would allow only 3 expressions.
console.log(`${tuple.length} expressions for ${regex.match(/[ab]/g).length} occurrences`);

// Section 6: the sum of a cell in row 0 is a Brzozowski derivative.
const cell = matrix[0][letters.indexOf('a')].map((entry) => tuple[entry]).join('|');
console.log(`The derivative by a is ${cell}, that is ${unwrap(leftQuotient(regex, 'a', { to: 'regex' })).regex}`);
console.log(`Partial derivatives: ${unwrap(convert(regex, { to: 'nfa', method: 'antimirov' })).states} states`);
console.log(`Total derivatives: ${unwrap(convert(regex, { to: 'dfa', method: 'brzozowski' })).states} states`);
