import type { Budget } from '../checker/budget.js';
import { InputError, LimitError } from '../support/failures.js';
import type { Meter } from '../support/meter.js';

/** Bounds on reading, proving and checking together. */
export interface Limits {
  /** In seconds; 60 unless given. */
  readonly timeout?: number;
  /** In MB; 2,048 unless given. */
  readonly maxMemory?: number;
}

export interface Timing {
  readonly readMs: number;
  readonly proveMs: number;
  readonly checkMs: number;
}

export const DEFAULT_LIMITS = { timeout: 60, maxMemory: 2048 };

const MB = 2 ** 20;
const STEPS_BETWEEN_LOOKS = 200_000;

/** This thread's memory in bytes, where the host tells; a browser does not. */
function memoryInUse(): number {
  const usage = (globalThis.process as NodeJS.Process | undefined)?.memoryUsage?.();
  return usage === undefined ? 0 : usage.heapUsed + usage.arrayBuffers;
}

function positive(name: string, value: number): number {
  if (typeof value === 'number' && value > 0) return value;
  throw new InputError(`${name} must be a number above 0, not ${String(value)}.`);
}

/** One question's clock and limits. */
export class Work implements Meter {
  private readonly spent = { readMs: 0, proveMs: 0, checkMs: 0 };
  private readonly started = performance.now();
  private readonly timeout: number;
  private readonly maxMemory: number;
  private stepsToNextLook = STEPS_BETWEEN_LOOKS;
  /** Taken at the first look, so that small questions never pay for it. */
  private memoryAtStart: number | undefined;

  constructor(limits: Limits = {}) {
    this.timeout = positive('timeout', limits.timeout ?? DEFAULT_LIMITS.timeout);
    this.maxMemory = positive('maxMemory', limits.maxMemory ?? DEFAULT_LIMITS.maxMemory);
  }

  tick(steps: number): void {
    if ((this.stepsToNextLook -= steps) < 0) this.look(0);
  }

  reserve(bytes: number): void {
    if (bytes > MB) this.look(bytes);
  }

  private look(comingBytes: number): void {
    this.stepsToNextLook = STEPS_BETWEEN_LOOKS;
    if (performance.now() - this.started > 1000 * this.timeout) {
      throw new LimitError(`The time limit of ${this.timeout} s was reached. Raise it with --timeout SECONDS.`);
    }
    const inUse = memoryInUse();
    this.memoryAtStart = Math.min(inUse, this.memoryAtStart ?? inUse);
    if (inUse - this.memoryAtStart + comingBytes > this.maxMemory * MB) {
      throw new LimitError(`The memory limit of ${this.maxMemory} MB was reached. Raise it with --max-memory MB.`);
    }
  }

  /** The same limits in the checker's terms. The time limit takes the place of its count of steps. */
  get budget(): Budget {
    const interrupt = (): undefined => void this.tick(20_000);
    return { steps: Infinity, bytes: this.maxMemory * MB, interrupt };
  }

  /** Adds the time of `task` to one phase. */
  during<A>(phase: 'read' | 'prove' | 'check', task: () => A): A {
    const start = performance.now();
    try {
      return task();
    } finally {
      this.spent[`${phase}Ms`] += performance.now() - start;
    }
  }

  get timing(): Timing {
    const round = (ms: number): number => Math.round(ms * 1000) / 1000;
    return { readMs: round(this.spent.readMs), proveMs: round(this.spent.proveMs), checkMs: round(this.spent.checkMs) };
  }
}
