// Kaiser, "Constructive Formalization of Regular Languages".
import {
  convert,
  dfaToMyhill,
  empty,
  myhillToWeakNerode,
  nerode,
  nerodeToDfa,
  pump,
  symmetricDifference,
  unwrap,
  weakNerodeToNerode,
} from 'regcert';

const alphabet = 'ab';
const extended = 'ext:(a|b)*b&~(.*aa.*)';

const dfa = unwrap(convert(extended, { to: 'dfa', method: 'structural', alphabet }));
console.log(`4.6 By induction on the extended regex: ${dfa.states} states. ${dfa.message}`);

const { regex } = unwrap(convert(dfa.automaton, { to: 'regex', method: 'kleene', alphabet }));
console.log(`4.8 A standard regex for it: ${regex}`);

const differing = unwrap(symmetricDifference(extended, regex, { alphabet })).automaton;
console.log(`4.5 Equivalence, as an empty symmetric difference: ${unwrap(empty(differing)).verdict}`);

// Chapter 5, from a DFA for the words of even length that counts to four.
const counter = {
  format: 'regcert-automaton',
  version: 1,
  initial: [0],
  accepting: [0, 2],
  transitions: [0, 1, 2, 3].map((count) => [count, ['a', 'b'], (count + 1) % 4]),
};
const myhill = unwrap(dfaToMyhill(counter, { alphabet }));
console.log(`5.2 A Myhill relation of ${myhill.index} classes; "aba" is in class ${myhill.relation.classOf('aba')}`);
const weak = unwrap(myhillToWeakNerode(myhill.relation));
console.log(`5.3 The same ${weak.index} classes as a weak Nerode relation`);
const exact = unwrap(weakNerodeToNerode(weak.relation));
console.log(`5.5 The Nerode relation of ${exact.index} classes; "aba" is in class ${exact.relation.classOf('aba')}`);
console.log(`5.4 ${unwrap(nerodeToDfa(exact.relation)).message}`);

// A relation is any function from words to classes. This one is too coarse, and the checker shows where.
const coarse = { language: extended, alphabet, classOf: (word) => word.endsWith('b') };
console.log(`A wrong relation: ${unwrap(myhillToWeakNerode(coarse)).message}`);

const { classes, separation } = unwrap(nerode(extended, { alphabet, separate: ['', 'a'] }));
const representatives = JSON.stringify(classes.map((each) => each.representative));
console.log(`Representatives ${representatives}; the suffix "${separation.suffix}" separates the first two`);

const { x, y, z } = unwrap(pump(extended, 'abab', { alphabet }));
console.log(`6.3.2 Pumping "abab": x = "${x}", y = "${y}", z = "${z}"`);
