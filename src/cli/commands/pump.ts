import type { Command } from 'commander';
import { withClaimOptions, withExamples, type ClaimOptions } from '../options.js';

export function addPump(program: Command): void {
  const command = program
    .command('pump <A> <word>')
    .summary('the word splits into x, y and z, and A accepts all of x·y*·z')
    .description(
      'Splits the word into x, a y that is not empty, and z, and proves that A accepts all of x·y*·z. ' +
        'It exits 1 if A does not accept the word, or if no split will do.',
    );
  withExamples(withClaimOptions(command), [`pump 'a(bc)*d' abcd`]).action(
    async (operand: string, word: string, options: ClaimOptions) => {
      const { runPump } = await import('../theory.js');
      process.exitCode = await runPump(operand, word, options);
    },
  );
}
