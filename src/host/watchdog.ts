/** Stops synchronous code from outside, with the watchdog that Node keeps for `vm` scripts. It starts no worker. */
import { Script, type RunningScriptOptions } from 'node:vm';

const SLOT = 'regcert.watched';
/** Node takes a timeout as 32 bits. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

let script: Script | undefined;

/** A task that is stopped does not run its `finally` blocks, so callers clean up outside it. */
function watched<A>(task: () => A, options: RunningScriptOptions): A {
  Reflect.set(globalThis, Symbol.for(SLOT), task);
  try {
    script ??= new Script(`globalThis[Symbol.for('${SLOT}')]()`);
    return script.runInThisContext({ ...options, displayErrors: false }) as A;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
  }
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** The `guard` of a `Supervisor`. */
export function guard<A>(task: () => A, ms: number, late: () => Error): A {
  try {
    return watched(task, ms < LONGEST_TIMEOUT ? { timeout: Math.ceil(ms) } : {});
  } catch (error) {
    throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? late() : error;
  }
}

/** Runs the task, and `cleanUp` if it does not finish. Ctrl-C ends the process as usual, but only after that. */
export function withCleanUp(task: () => void, cleanUp: () => void): void {
  try {
    watched(task, { breakOnSigint: true });
  } catch (error) {
    cleanUp();
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.kill(process.pid, 'SIGINT');
    throw error;
  }
}
