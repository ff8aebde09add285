#!/usr/bin/env node
import { failureOf } from '../support/attempt.js';
import { ask, isPlainQuestion } from './ask.js';
import { EXIT, printFailure } from './output.js';
import { superviseProcess } from './process.js';

const commandLine = process.argv.slice(2);
const json = commandLine.includes('--json');

async function run(): Promise<void> {
  // Loading the parser of options takes longer than a small proof, so a question without any goes round it.
  if (isPlainQuestion(commandLine)) process.exitCode = await ask(commandLine[0], commandLine.slice(1), {});
  else await (await import('./program.js')).runProgram(commandLine);
}

superviseProcess(json);
// Every command sets its own exit code. Should one never get that far, the process must not end with 0.
process.exitCode = EXIT.bug;
run().catch((error: unknown) => {
  process.exitCode = printFailure(failureOf(error), json);
});
