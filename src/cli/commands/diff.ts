import { InvalidArgumentError, type Command } from 'commander';
import { ALLOWANCES, type Allowance } from '../../diff/allowances.js';
import { withExamples } from '../options.js';
import { givenLimits, withRunOptions, type RunOptions } from '../run-options.js';

interface DiffFlags extends RunOptions {
  readonly allow?: readonly Allowance[];
  readonly certs?: string;
}

function allowances(text: string, earlier: readonly Allowance[] = []): Allowance[] {
  const given = text.split(',').map((word) => word.trim()) as Allowance[];
  if (given.every((word) => ALLOWANCES.includes(word))) return [...earlier, ...given];
  throw new InvalidArgumentError(`It takes ${ALLOWANCES.join(', ')}, separated by commas.`);
}

export function addDiff(program: Command): void {
  const command = program
    .command('diff [ref] [paths...]')
    .summary('every regex that changed since a git revision')
    .description(
      'Compares the regexes in JavaScript, TypeScript, JSON and YAML files between a revision (default HEAD) and the ' +
        'working tree. It exits 0 if all are the same, 1 if any changed, and 3 if some could not be paired or decided.',
    )
    .option('--allow <verdicts>', `let these pass: ${ALLOWANCES.join(', ')}`, allowances)
    .option('--certs <folder>', 'write the certificates');
  const examples = ['diff', 'diff origin/main --allow added,removed', 'diff v1.2.0 schemas --allow wider'];
  withExamples(withRunOptions(command), examples).action(
    async (ref: string | undefined, pathspecs: string[], flags: DiffFlags) => {
      const [{ runDiff }, { publish }] = await Promise.all([import('../../diff/run.js'), import('../publish.js')]);
      const report = await runDiff(ref ?? 'HEAD', {
        pathspecs,
        allowed: flags.allow ?? [],
        limits: givenLimits(flags),
        threads: flags.jobs,
        certificates: flags.certs,
      });
      process.exitCode = publish(report, flags);
    },
  );
}
