import type { Command } from 'commander';
import { withClaimOptions, withExamples, type ClaimOptions } from '../options.js';

export function addNerode(program: Command): void {
  const command = program
    .command('nerode <A> [words...]')
    .summary('the Myhill–Nerode classes of A')
    .description(
      'Lists each Myhill–Nerode class of A with a shortest word. ' +
        'Given two words, it also finds a shortest suffix that separates them, or says that they are in one class.',
    );
  withExamples(withClaimOptions(command), [`nerode '(a|b)*abb' --alphabet ab`, `nerode '(a|b)*abb' a ab`]).action(
    async (operand: string, words: string[], options: ClaimOptions) => {
      const { runNerode } = await import('../theory.js');
      process.exitCode = await runNerode(operand, words, options);
    },
  );
}
