import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { bytesOf, cases } from '../conformance/cases.js';
import { FAMILIES, variationsOf } from '../support/forgeries.js';
import { Dice, tamperBlindly } from '../support/tampering.js';
import { bothOn } from './both.js';

/** The long search prints its counts. */
const LONG = process.env.npm_lifecycle_event === 'test:forgery';

class Comparisons {
  counts = { accepted: 0, rejected: 0 };

  /** Gives what both said. */
  compare(certificate, name) {
    const both = bothOn(certificate);
    if (both === undefined) return undefined;
    if (both.coq !== both.typescript) assert.fail(`${JSON.stringify(both)} on ${name ?? JSON.stringify(certificate)}`);
    this.counts[both.coq === 'rejected' ? 'rejected' : 'accepted']++;
    return both.coq;
  }

  mustHaveSeenBoth(name) {
    assert.ok(this.counts.accepted > 0 && this.counts.rejected > 0);
    if (LONG) console.log('Coq:', name, this.counts);
  }
}

test('the Coq checker gives each conformance file that decodes its stated outcome', () => {
  const comparisons = new Comparisons();
  for (const entry of cases) {
    const said = comparisons.compare(bytesOf(entry), entry.file) ?? 'rejected';
    const outcome = said === 'rejected' ? said : said.includes('refuted') ? 'refuted' : 'holds';
    assert.equal(outcome, entry.outcome, entry.file);
  }
  comparisons.mustHaveSeenBoth('conformance');
});

function search(name, subjects, numRuns, each) {
  test(`the two checkers agree on ${name}`, { timeout: 0 }, () => {
    const comparisons = new Comparisons();
    const run = (subject, seed) => each(subject, new Dice(seed), comparisons);
    fc.assert(fc.property(subjects, fc.noBias(fc.integer()), run), { numRuns, endOnFailure: true });
    comparisons.mustHaveSeenBoth(name);
  });
}

for (const { name, subjects, caseOf } of FAMILIES) {
  const runs = (LONG ? 50 : 5) * (name.includes(',') ? 1 : 5);
  search(`forged and tampered evidence: ${name}`, subjects, runs, (subject, dice, comparisons) => {
    const { honest, forged } = caseOf(subject, dice);
    for (const forgery of forged) assert.equal(comparisons.compare(forgery) ?? 'rejected', 'rejected');
    for (const certificate of [...honest, ...forged]) {
      for (const variation of variationsOf(certificate, LONG ? 4 : 2, dice)) comparisons.compare(variation);
    }
  });
}

const valid = cases.filter(({ file, outcome }) => outcome !== 'rejected' && !file.startsWith('stored/'));
const texts = fc.noBias(fc.constantFrom(...valid.map((entry) => new TextDecoder().decode(bytesOf(entry)))));

search('conformance files with any one value changed', texts, LONG ? 4000 : 200, (text, dice, comparisons) => {
  for (let round = 0; round < 5; round++) {
    const certificate = JSON.parse(text);
    tamperBlindly(certificate, dice);
    comparisons.compare(certificate);
  }
});
