import { mataText, nthFromEnd, randomDfaText, randomWords } from '../inputs.js';
import { CLI, race, runOnce, scratchFile } from '../processes.js';
import { printTable, times } from '../tables.js';
import { statSync } from 'node:fs';

/** Families whose certificates grow in step with the input: a size, and the command for any size. */
const FAMILIES = {
  'minimising a random DFA': [
    50_000,
    (n) => ['convert', scratchFile('growth.att', randomDfaText(n)), '--to', 'min-dfa', '-o', 'out.att'],
  ],
  'a regex against its NFA': [
    5000,
    (n) => ['equiv', `(a*b*)*a(a|b){${n}}`, scratchFile('growth.mata', mataText(nthFromEnd(n)))],
  ],
  'a{2n} against (aa){n}': [5000, (n) => ['equiv', `a{${2 * n}}`, `(aa){${n}}`]],
  'a list of words within [a-z]+': [1000, (n) => ['subset', randomWords(n).join('|'), '[a-z]+']],
};

/** `check` on a stored certificate, in a process of its own. */
function checking(command) {
  runOnce([process.execPath, CLI, ...command, '--cert', 'growth.json']);
  const [{ stdout, peakMb }] = race([[process.execPath, CLI, 'check', 'growth.json', '--json']]);
  return { kB: statSync(scratchFile('growth.json')).size / 1000, ms: JSON.parse(stdout).timing.checkMs, peakMb };
}

export function growth() {
  const idle = checking(['equiv', 'a', 'a']).peakMb;
  const rows = Object.entries(FAMILIES).map(([family, [size, commandFor]]) => {
    const [small, large] = [size, 10 * size].map((n) => checking(commandFor(n)));
    return [
      family,
      size,
      large.kB,
      large.ms,
      large.peakMb,
      ...[large.kB / small.kB, large.ms / small.ms, (large.peakMb - idle) / (small.peakMb - idle)].map(times),
    ];
  });
  printTable(
    [
      'checking at 10 n',
      'n',
      'certificate, kB',
      'ms',
      'peak memory, MB',
      'growth in size',
      'in time',
      'in memory above idle',
    ],
    rows,
  );
}
