/** The entry point `regcert/vitest`. Importing it adds the matchers to `expect`. */
import { expect } from 'vitest';
import { unwrap } from './support/attempt.js';
import type { Operand } from './api/operands.js';
import { disjoint, equiv, sameMatch, subset, type MatchOptions, type ProofOptions } from './api/questions.js';

declare module 'vitest' {
  // The versions of vitest differ in its type parameters. All have defaults, so a declaration without any fits each.
  interface Matchers {
    /** The two accept the same strings. */
    toBeEquivalentTo(other: Operand, options?: ProofOptions): void;
    /** The two find the same matches, with the same captures. */
    toHaveSameMatchesAs(other: Operand, options?: ProofOptions & MatchOptions): void;
    /** `other` accepts every string that this accepts. */
    toBeSubsetOf(other: Operand, options?: ProofOptions): void;
    /** No string is accepted by both. */
    toBeDisjointFrom(other: Operand, options?: ProofOptions): void;
  }
}

/** Without a verdict the matcher throws, so that an error or a time-out fails under `.not` as well. */
const matcher = (ask: typeof equiv) => (received: Operand, other: Operand, options?: ProofOptions) => {
  const { verdict, message, operands, warnings } = unwrap(ask(received, other, options));
  const lines = [
    verdict === 'holds' ? `Expected a counterexample, but ${message}` : message,
    ...operands.map(({ name, text, reading }) => `  ${name}  ${text}  (${reading})`),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  return { pass: verdict === 'holds', message: () => lines.join('\n') };
};

expect.extend({
  toBeEquivalentTo: matcher(equiv),
  toHaveSameMatchesAs: matcher(sameMatch),
  toBeSubsetOf: matcher(subset),
  toBeDisjointFrom: matcher(disjoint),
});
