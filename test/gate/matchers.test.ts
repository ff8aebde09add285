import { expect, test } from 'vitest';
import '../../src/vitest.js';

test('the matchers pass on a proof, and under not on a counterexample', () => {
  expect(/^a+$/).toBeEquivalentTo('aa*');
  expect(/^\d+$/).toBeSubsetOf(/\w/);
  expect(/^a$/).toBeDisjointFrom(/b/);
  expect(/a+/).not.toBeEquivalentTo(/a/, { match: 'full' });
});

test('a failure shows the witness', () => {
  expect(() => expect(/^a+$/).toBeEquivalentTo(/^a$/)).toThrow('"aa" is accepted by A and not by B');
  expect(() => expect(/^\d$/).toBeSubsetOf(/[1-9]/)).toThrow('"0"');
  expect(() => expect('if').toBeDisjointFrom('[a-z]+')).toThrow('both accept "if"');
  expect(() => expect(/a+/).not.toBeEquivalentTo(/a/)).toThrow('Expected a counterexample');
});

test('without a verdict they fail under not as well', () => {
  expect(() => expect(/(a+)\1/).not.toBeEquivalentTo(/b/)).toThrow('back-reference');
  expect(() => expect(undefined).not.toBeSubsetOf(/b/)).toThrow('An operand must be');
});
