/** SPEC.md section 9. A tiny term can have a huge derivative, so all work is counted. */

export interface Budget {
  /** Elementary steps. */
  readonly steps: number;
  /** An estimate of all memory allocated, none of it taken as freed. */
  readonly bytes: number;
  /** Asked every few thousand steps; a message stops the check. Lets the caller impose a deadline. */
  readonly interrupt?: () => string | undefined;
}

export const DEFAULT_BUDGET: Budget = { steps: 4e9, bytes: 2 ** 30 };

const STEPS_BETWEEN_INTERRUPTS = 20_000;
/** Whatever the budget, the numbers of states and terms must fit the 32 bits that they are stored in. */
const MAX_LENGTH = 2 ** 30;

/** Unwinds to `verify`, which turns it into a value. */
export class Exhausted extends Error {}

export class Account {
  private steps = 0;
  private bytes = 0;
  /** Never above the budget of steps. */
  private nextLook: number;

  /** Every comparison with the budget is written so that NaN allows nothing. */
  constructor(private readonly budget: Budget) {
    this.nextLook = Math.min(STEPS_BETWEEN_INTERRUPTS, budget.steps);
  }

  spend(steps: number): void {
    if (!((this.steps += steps) <= this.nextLook)) this.look();
  }

  private look(): void {
    const { steps, interrupt } = this.budget;
    const message = this.steps <= steps ? interrupt?.() : `the checker's budget of ${steps} steps ran out`;
    if (message !== undefined) throw new Exhausted(message);
    this.nextLook = Math.min(this.steps + STEPS_BETWEEN_INTERRUPTS, steps);
  }

  /** Called before the memory is taken. */
  allocate(bytes: number): void {
    const most = this.budget.bytes;
    if (!((this.bytes += bytes) <= most)) throw new Exhausted(`the checker's budget of ${most} bytes ran out`);
    this.spend(Math.ceil(bytes / 8));
  }

  flags(length: number): Uint8Array {
    this.allocate(length);
    return new Uint8Array(length);
  }

  integers(length: number): Int32Array {
    if (length > MAX_LENGTH) throw new Exhausted(`a table has more than ${MAX_LENGTH} entries`);
    this.allocate(4 * length);
    return new Int32Array(length);
  }
}
