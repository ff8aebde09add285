import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as regcert from '../../src/index.js';
import { ABC, accepts, anyTrees, expectLanguage, forAll, operandOf, WORDS } from './support.js';

const { check, complement, concatenation, equiv, holds, leftQuotient, star, unwrap } = regcert;

const plans = fc.constantFrom({}, { to: 'nfa' }, { to: 'dfa', method: 'brzozowski' }, { to: 'regex' });
const cuts = (word) => Array.from({ length: word.length + 1 }, (_, at) => [word.slice(0, at), word.slice(at)]);
const inStar = (tree, word) =>
  word === '' || cuts(word).some(([head, rest]) => head !== '' && accepts(tree, head) && inStar(tree, rest));

const BINARY = {
  union: (a, b, word) => accepts(a, word) || accepts(b, word),
  intersection: (a, b, word) => accepts(a, word) && accepts(b, word),
  difference: (a, b, word) => accepts(a, word) && !accepts(b, word),
  symmetricDifference: (a, b, word) => accepts(a, word) !== accepts(b, word),
  concatenation: (a, b, word) => cuts(word).some(([head, rest]) => accepts(a, head) && accepts(b, rest)),
};

test.each(Object.entries(BINARY))('%s agrees with its definition', (name, wanted) => {
  forAll([anyTrees, anyTrees, plans], 16, (a, b, plan) => {
    const result = unwrap(regcert[name](operandOf(a), operandOf(b), { ...ABC, ...plan }));
    expectLanguage(result, (word) => wanted(a, b, word));
    expect(holds(check(result.certificate))).toBe(true);
  });
});

test.each([
  ['complement', (tree, word) => !accepts(tree, word)],
  ['star', inStar],
])('%s agrees with its definition', (name, wanted) => {
  forAll([anyTrees, plans], 16, (tree, plan) =>
    expectLanguage(unwrap(regcert[name](operandOf(tree), { ...ABC, ...plan })), (word) => wanted(tree, word)),
  );
});

test.each([
  ['leftQuotient', (by, word) => by + word],
  ['rightQuotient', (by, word) => word + by],
])('%s agrees with its definition', (name, joined) => {
  const targets = fc.constantFrom('nfa', 'dfa', 'min-dfa', 'regex');
  forAll([anyTrees, fc.constantFrom(...WORDS.slice(0, 13)), targets], 16, (tree, by, to) =>
    expectLanguage(unwrap(regcert[name](operandOf(tree), by, { ...ABC, to })), (word) =>
      accepts(tree, joined(by, word)),
    ),
  );
});

test('a look-around does not see into the neighbouring word', () => {
  expect(unwrap(concatenation('a(?!b)', '(?<!a)b', { to: 'regex' })).regex).toBe('ab');
  expect(holds(equiv(unwrap(star('\\ba\\b')).automaton, 'a*'))).toBe(true);
});

test("the structural method applies Kaiser's operations to automata", () => {
  const [even, third] = ['(aa)*', '(aaa)*'].map((regex) => unwrap(regcert.convert(regex, { to: 'dfa' })).automaton);
  const options = { to: 'dfa', method: 'structural' };
  expect(holds(equiv(unwrap(concatenation(even, third, options)).automaton, 'a{2,}|'))).toBe(true);
  expect(unwrap(regcert.intersection(even, third, options)).states).toBe(6);
});

test('the complement holds only whole characters of the alphabet', () => {
  const { regex } = unwrap(complement('a*', { alphabet: 'a😀', to: 'regex' }));
  expect(holds(equiv(regex, 'a*😀(?:a|😀)*'))).toBe(true);
});

test('a quotient takes named symbols, and refuses a word outside the alphabet', () => {
  expect(unwrap(leftQuotient('ext:<SYN><ACK>+', ['SYN'], { to: 'regex' })).regex).toBe('ext:<ACK>+');
  expect(leftQuotient('a', 'z', ABC).left.kind).toBe('input');
});
