import { describe, expect, it } from 'vitest';
import { engineVerdicts } from '../support/engine.js';
import { npmLiterals } from '../support/npm-literals.js';
import { replayedEquiv } from '../support/regex-claims.js';
import { hasBackReference, mutate, rewrite } from '../support/rewrites.js';
import { sampleWords } from '../support/sample-words.js';

const TIMEOUT = 10;
const regexes = npmLiterals({ sample: 250 }).filter((regex) => !hasBackReference(regex));

/** The number of each verdict. What is undecided, or slow, is printed with its operands. */
function decideAll(edit, match) {
  const tally = {};
  for (const left of regexes) {
    const right = edit(left);
    const { verdict, message, timing } = replayedEquiv(left, right, { match, timeout: TIMEOUT });
    tally[verdict] = (tally[verdict] ?? 0) + 1;
    if (!timing || timing.proveMs + timing.checkMs > 1000) {
      const [a, b] = [left, right].map(({ source, flags }) => `/${source}/${flags}`);
      console.log(JSON.stringify({ kind: 'equiv', left: a, right: b, match, verdict, timing, message }));
    }
    if (edit === mutate && verdict === 'holds') {
      const words = [left, right].flatMap((regex) => sampleWords(regex, 3)).filter((word) => word.length < 200);
      const [a, b] = engineVerdicts(
        [left, right].map(({ source, flags }) => ({ pattern: source, flags, match, words })),
      );
      expect(a, right.source).toEqual(b);
    }
  }
  console.log(edit.name, match, tally);
  return tally;
}

describe.each(['search', 'full'])('in %s mode', { timeout: 3_600_000 }, (match) => {
  it('each literal is proven equal to its rewrite', () => {
    expect(decideAll(rewrite, match)).toEqual({ holds: regexes.length });
  });

  it('each literal is decided against its mutation, and the engine agrees', () => {
    const { holds, refuted } = decideAll(mutate, match);
    expect(holds + refuted).toBe(regexes.length);
    expect(refuted).toBeGreaterThan(holds);
  });
});
