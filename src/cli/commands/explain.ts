import { InvalidArgumentError, type Command } from 'commander';
import { Work } from '../../api/work.js';
import { writeAtomically } from '../../host/files.js';
import { InputError } from '../../support/failures.js';
import { quote, visible } from '../../support/text.js';
import { withExamples, withOperandOptions, type ClaimOptions } from '../options.js';
import { EXIT, printLines, printProof, printWarnings, protectInputs } from '../output.js';
import { write } from '../streams.js';

const DEFAULT_ROWS = 30;

interface ExplainOptions extends ClaimOptions {
  readonly output?: string;
  readonly rows?: number;
}

function rowCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function checkOutput({ output, rows, json }: ExplainOptions, inputs: readonly string[]): void {
  if (output === undefined) return;
  protectInputs(output, inputs);
  if (/\.(?!html?$)\w+$/i.test(output)) {
    throw new InputError(`-o writes an HTML page, so ${quote(output)} should end in .html. For text, leave -o out.`);
  }
  if (output === '-' && json === true)
    throw new InputError('--json and -o - both need standard output. Give -o a file.');
  if (rows !== undefined) throw new InputError('--rows is for text and JSON, not for the page. Leave it or -o out.');
}

async function run(path: string, claim: readonly string[], options: ExplainOptions): Promise<void> {
  const { output, json, rows = DEFAULT_ROWS } = options;
  checkOutput(options, [`file:${path}`, ...claim.slice(1)]);
  const { checkedProof } = await import('../checked-proof.js');
  const work = new Work(options);
  const proof = await checkedProof(path, claim, options, work);
  if (output !== undefined) {
    const { proofPage } = await import('../../report/html/proof-page.js');
    const page = await proofPage(proof, work);
    if (output === '-') return write('stdout', page);
    writeAtomically(output, [page]);
    if (json !== true) return void printProof(proof, options, work, { lines: [`The page is in ${visible(output)}.`] });
  }
  const { explain } = await import('../../report/explain/explanation.js');
  const explanation = work.afterwards(() => explain(proof, work, rows));
  const { caveats, goals, omittedGoals, warnings } = explanation;
  if (json === true) return void printProof(proof, options, work, { fields: { caveats, goals, omittedGoals } });
  const { explanationLines } = await import('../../report/explanation.js');
  printWarnings(warnings);
  printLines(explanationLines(explanation));
}

export function addExplain(program: Command): void {
  const command = program
    .command('explain <certificate> [claim...]')
    .summary('a certificate as an argument for people, in text or as a page')
    .description(
      'Checks a certificate as check does, and then gives its argument in words. ' +
        'With -o it writes one self-contained page, which checks the proof again in the browser.',
    )
    .option('-o, --output <file>', 'write an HTML page; - is standard output')
    .option('--rows <count>', `cut tables off after this many rows (default: ${DEFAULT_ROWS})`, rowCount);
  withExamples(withOperandOptions(command), [
    'explain proof.json',
    'explain proof.json -o report.html',
    `explain proof.json equiv lexer.dot '[a-z]+'`,
  ]).action(async (path: string, claim: string[], options: ExplainOptions) => {
    await run(path, claim, options);
    process.exitCode = EXIT.holds;
  });
}
