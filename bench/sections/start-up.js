import { bothCommands, RELEASE } from '../baseline.js';
import { race } from '../processes.js';
import { printTable } from '../tables.js';

const QUESTIONS = [
  ['equiv', 'a+', 'aa*'],
  ['equiv', '/^\\d+$/', '/^[0-9]+$/', '--json'],
  ['convert', '(a|b)*abb', '--to', 'min-dfa'],
];

export function startUp() {
  const [bare, ...runs] = race(
    [[process.execPath, '-e', '0'], ...QUESTIONS.flatMap((args) => bothCommands(...args))],
    21,
  );
  printTable(
    ['command', 'bare node, ms', `${RELEASE}, ms more`, 'now, ms more'],
    QUESTIONS.map((args, at) => [args.join(' '), bare.ms, runs[2 * at].ms - bare.ms, runs[2 * at + 1].ms - bare.ms]),
  );
}
