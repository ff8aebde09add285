import type { Either } from 'fp-ts/lib/Either.js';
import { attempt, type Failure } from '../failure.js';
import { readOperand, type Operand } from '../operands.js';
import { Work } from '../work.js';
import type { Target } from './methods.js';
import { build, type BuildOptions, type Built } from './results.js';
import { conversionTask } from './task.js';

/**
 * The same language as an NFA, a DFA, the minimal DFA or a plain regex.
 *
 * @example
 * unwrap(convert('(a|b)*abb', { to: 'min-dfa' })).states; // 4
 */
export function convert<To extends Target>(
  operand: Operand,
  options: BuildOptions<To> & { readonly to: To },
): Either<Failure, Built<To>> {
  return attempt(() => {
    const { to, match, alphabet } = { ...options };
    const work = new Work(options);
    const task = work.during('read', () => conversionTask(readOperand(operand, match, work), to, alphabet));
    return build(task, to, { ...options }, work);
  });
}
