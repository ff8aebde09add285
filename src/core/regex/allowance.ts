import type { Meter } from '../../support/meter.js';

class Spent extends Error {
  /** Allowances nest, and each catches only its own. */
  constructor(readonly allowance: unknown) {
    super();
  }
}

/** The task's result, unless it takes more than so many steps. */
export function within<A>(steps: number, meter: Meter, task: (meter: Meter) => A): A | undefined {
  let left = steps;
  const tick = (count: number): void => {
    if ((left -= count) < 0) throw new Spent(tick);
    meter.tick(count);
  };
  try {
    return task({ tick, reserve: (bytes) => (bytes > 64 * left ? tick(Infinity) : meter.reserve(bytes)) });
  } catch (error) {
    if (error instanceof Spent && error.allowance === tick) return undefined;
    throw error;
  }
}
