import type { Either } from 'fp-ts/lib/Either.js';
import { attempt, type Failure } from '../support/attempt.js';
import { readOperand, type Operand } from './operands.js';
import { workFor } from './options.js';
import type { Target } from '../constructions/methods.js';
import { build, BUILD_KEYS, type BuildOptions, type Built } from './products.js';
import { conversionTask } from '../constructions/task.js';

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
    const { to, alphabet } = { ...options };
    const work = workFor(options, BUILD_KEYS);
    const task = work.during('read', () => conversionTask(readOperand(operand, { ...options }, work), to, alphabet));
    return build(task, to, { ...options }, work);
  });
}
