/** A certificate file and the claim that may follow it on the command line, as a checked proof. */
import type { Bound } from '../api/binding.js';
import { checkBinding } from '../api/check.js';
import { ARITY, type Question, type QuestionKind } from '../api/claims/question.js';
import { RegcertError } from '../api/failure.js';
import { verifyCertificate, type Proof } from '../api/proof.js';
import type { Work } from '../api/work.js';
import { readBytes } from '../host/files.js';
import { loadOperands } from '../host/operands.js';
import { InputError } from '../support/failures.js';
import type { ClaimOptions } from './options.js';

async function questionOf(words: readonly string[], options: ClaimOptions, work: Work): Promise<Question | undefined> {
  if (words.length === 0) {
    if (options.match === undefined && options.alphabet === undefined) return undefined;
    throw new InputError('--match and --alphabet belong to a claim. Put one after the certificate, such as: equiv A B');
  }
  const kind = words[0] as QuestionKind;
  if (!Object.hasOwn(ARITY, kind) || words.length !== 1 + ARITY[kind] + (kind === 'match' ? 1 : 0)) {
    throw new InputError(
      'After the certificate put one of: equiv A B, subset A B, disjoint A B, empty A, match A WORD, minimal FILE.',
    );
  }
  const readings = await loadOperands(words.slice(1, 1 + ARITY[kind]), options, work);
  return { kind, readings, word: words.at(1 + ARITY[kind]), alphabet: options.alphabet };
}

export async function checkedProof(
  path: string,
  claim: readonly string[],
  options: ClaimOptions,
  work: Work,
): Promise<Proof | Bound> {
  const bytes = work.during('read', () => readBytes(path, work));
  const question = await questionOf(claim, options, work);
  const verified = verifyCertificate(bytes, work);
  try {
    return checkBinding(verified, question, work);
  } catch (error) {
    // The prover is loaded only if the terms differ from today's reading, to try to prove the two equal.
    if (!(error instanceof RegcertError) || error.failure.rule !== 'binding') throw error;
    return checkBinding(verified, question, work, (await import('../api/answer.js')).settle);
  }
}
