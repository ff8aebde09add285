/** How the command's process behaves when it is pressed: for time, for memory, or by the streams around it. */
import { createRequire } from 'node:module';
import { failureOf } from '../api/failure.js';
import { supervise } from '../api/work.js';
import { causeOf } from '../host/files.js';
import { codeOf, guard } from '../host/watchdog.js';
import { printFailure } from './output.js';
import { showProgress } from './progress.js';

/** A reader that has seen enough, as `head` does, changes no verdict. Output that is lost otherwise is an error. */
function onOutputError(error: Error): void {
  if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return;
  const message = `Cannot write to standard output: ${causeOf(error)}. What it received is incomplete.`;
  process.exit(printFailure({ kind: 'input', message }, false));
}

export function superviseProcess(json: boolean): void {
  // The memory limits ask for node:v8 this way, which Node has only from 20.16 on.
  if (!Object.hasOwn(process, 'getBuiltinModule')) process.getBuiltinModule = createRequire(import.meta.url);
  supervise({ guard, show: showProgress });
  process.stdout.on('error', onOutputError);
  process.stderr.on('error', () => undefined);
  // Node's own answer is a stack trace and exit 1, which would pass for a refutation.
  process.on('uncaughtException', (error) => {
    process.exit(printFailure(failureOf(error), json));
  });
}
