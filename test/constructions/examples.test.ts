import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

test.each([
  ['day-komendantsky', '11 states, 11 transitions, accepting 10'],
  ['cheung', 'B is a minimal DFA, with 4 states'],
  ['eberl-brunner', 'Merging and accumulating agree: true'],
  ['partial-derivatives', '5 expressions for 6 occurrences'],
  ['kaiser', 'The Nerode relation of 2 classes'],
])('the walk through %s runs', (paper, line) => {
  expect(execFileSync(process.execPath, [`examples/papers/${paper}.js`], { cwd: ROOT, encoding: 'utf8' })).toContain(
    line,
  );
});
