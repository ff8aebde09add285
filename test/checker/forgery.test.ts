import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { verify } from '../../src/checker/index.js';
import { FAMILIES, variationsOf } from '../support/forgeries.js';
import { refutes, wordsUpTo } from '../support/spans.js';
import { Dice, plain } from '../support/tampering.js';
import { A, B, certificateFor, claimThat } from '../support/trees.js';

/** The long search prints its counts. */
const LONG = process.env.npm_lifecycle_event === 'test:forgery';

/** Counts the conditions on which forgeries fail. */
class Tally extends Map {
  mustFail(forgery) {
    const { left } = verify(forgery);
    if (left?.kind !== 'rejected') assert.fail(`${left?.message ?? 'accepted'}: ${JSON.stringify(forgery)}`);
    this.set(left.rule, (this.get(left.rule) ?? 0) + 1);
  }

  /** A search whose forgeries all fail on their form would show nothing. */
  mustHaveReached(conditions, name) {
    for (const condition of conditions) assert.ok(this.has(condition), `no forgery failed on ${condition}`);
    if (LONG)
      console.log(
        name,
        [...this.values()].reduce((sum, count) => sum + count),
        Object.fromEntries(this),
      );
  }
}

const REACHED = {
  match: ['verdict'],
  deterministic: ['verdict'],
  minimal: ['singletons', 'splitter', 'defect', 'step'],
};

for (const { name, subjects, caseOf } of FAMILIES) {
  test(`no false verdict passes: ${name}`, { timeout: 0 }, () => {
    const tally = new Tally();
    const attack = (subject, seed) => {
      const dice = new Dice(seed);
      for (const forged of caseOf(subject, dice).forged) {
        // A changed word may well be a true counterexample.
        const count = forged.evidence[0].rule === 'word' ? 0 : LONG ? 20 : 4;
        for (const variation of variationsOf(forged, count, dice)) tally.mustFail(variation);
      }
    };
    const numRuns = (LONG ? 1000 : 10) * (name in REACHED ? 3 : 1);
    fc.assert(fc.property(subjects, fc.noBias(fc.integer()), attack), { numRuns, endOnFailure: true });
    tally.mustHaveReached(REACHED[name] ?? ['conclusion', 'acceptance', 'step', 'counterexample'], name);
  });
}

function* product([choices, ...rest]) {
  if (choices === undefined) yield [];
  else for (const others of product(rest)) for (const choice of choices) yield [choice, ...others];
}

test('no small relation proves a false claim about two states', { timeout: 0 }, () => {
  const tally = new Tally();
  const sets = [[], [0], [1], [0, 1]];
  const hintsOn = (label, pairs) => [[], ...pairs.map((pair) => [label, pair, 3])];
  const pairsWith = (hints) => [...product([[0, 1, 2, 3], [0, 1, 2, 3], [0, 1], hints])];
  const onePair = pairsWith([...product([hintsOn(0, [0]), hintsOn(1, [0])])].map((hints) => hints.flat())).map(
    (pair) => [pair],
  );
  const twoPairs = LONG ? [...product([0, 1].map(() => pairsWith(hintsOn(2, [0, 1]))))] : [];
  const loops = [
    [[A], true],
    [[A, B], true],
    [[B], false],
  ].map(([letters, accepts]) => [
    'automaton',
    { states: 1, initial: [0], accepting: accepts ? [0] : [], edges: [[0, letters, 0]] },
  ]);
  for (const [kind, ...forest] of product([['equiv', 'subset'], loops, loops])) {
    if (!wordsUpTo(1, [A, B]).some((word) => refutes(kind, forest, word))) continue;
    const base = plain(certificateFor(claimThat(kind, forest), 'holds', []));
    for (const [pairs, conclusion] of product([
      [...onePair, ...twoPairs],
      [
        [0, 3],
        [0, 1, 0, 2],
      ],
    ])) {
      const [left, right, symmetric, hints] = [0, 1, 2, 3].map((column) => pairs.map((pair) => pair[column]));
      const fixed = {
        rule: 'relation',
        direction: 'forward',
        terms: [],
        labels: [
          [A, A],
          [B, B],
          [A, B],
        ],
        sets,
      };
      tally.mustFail({ ...base, evidence: [{ ...fixed, left, right, symmetric, hints, conclusion }] });
    }
  }
  tally.mustHaveReached(['conclusion', 'acceptance', 'step'], 'small relations');
});
