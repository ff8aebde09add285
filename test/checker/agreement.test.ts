import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { verify } from '../../src/checker/index.js';
import { bytesOf, cases } from '../conformance/cases.js';
import { FAMILIES, variationsOf } from '../support/forgeries.js';
import { brokenConditions } from '../support/reference-checker.js';
import { Dice, tamperBlindly, tamperWithText } from '../support/tampering.js';

const LONG = process.env.npm_lifecycle_event === 'test:forgery';

/** Runs `each(subject, dice, compare)`, which must show both checkers valid and invalid certificates. */
function agreement(name, subjects, [quickRuns, longRuns], each) {
  test(`the reference checker agrees on ${name}`, { timeout: 0 }, () => {
    const counts = { valid: 0, invalid: 0 };
    const compare = (certificate) => {
      const [{ left }, broken] = [verify(certificate), brokenConditions(certificate)];
      const agrees = left === undefined ? broken.length === 0 : broken.includes(left.rule);
      if (!agrees) assert.fail(`${left?.message ?? 'valid'}, against [${broken}]: ${JSON.stringify(certificate)}`);
      counts[left === undefined ? 'valid' : 'invalid']++;
    };
    const property = fc.property(subjects, fc.noBias(fc.integer()), (subject, seed) =>
      each(subject, new Dice(seed), compare),
    );
    fc.assert(property, { numRuns: LONG ? longRuns : quickRuns, endOnFailure: true });
    assert.ok(counts.valid > 0 && counts.invalid > 0);
    if (LONG) console.log(name, counts);
  });
}

for (const { name, subjects, caseOf } of FAMILIES) {
  agreement(
    `tampered evidence: ${name}`,
    subjects,
    name.includes(',') ? [4, 60] : [25, 400],
    (subject, dice, compare) => {
      const { honest, forged } = caseOf(subject, dice);
      for (const certificate of honest) {
        assert.equal(verify(certificate).left, undefined);
        for (const variation of variationsOf(certificate, 4, dice)) compare(variation);
      }
      forged.forEach(compare);
    },
  );
}

const valid = cases.filter(({ file, outcome }) => outcome !== 'rejected' && !file.startsWith('stored/'));
const texts = fc.noBias(fc.constantFrom(...valid.map((entry) => new TextDecoder().decode(bytesOf(entry)))));

agreement('certificates with any one value changed', texts, [200, 10_000], (text, dice, compare) => {
  for (let round = 0; round < 5; round++) {
    const certificate = JSON.parse(text);
    tamperBlindly(certificate, dice);
    compare(certificate);
  }
});

agreement('damaged text', texts, [100, 50_000], (text, dice, compare) => {
  for (let round = 0; round < 10; round++) {
    const once = tamperWithText(text, dice);
    [once, tamperWithText(once, dice)].forEach(compare);
  }
});
