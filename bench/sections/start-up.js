import { CLI, race } from '../processes.js';
import { printTable } from '../tables.js';

export function startUp() {
  const [bare, ours] = race(
    [
      [process.execPath, '-e', '0'],
      [process.execPath, CLI, 'equiv', 'a+', 'aa*'],
    ],
    31,
  );
  printTable(
    ['bare node, ms', "regcert equiv 'a+' 'aa*', ms", 'difference, ms'],
    [[bare.ms, ours.ms, ours.ms - bare.ms]],
  );
}
