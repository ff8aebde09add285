/** Holds a stored certificate against today's question, without the prover. */
import { bind } from '../claims/binding.js';
import type { Bridge } from '../claims/comparison.js';
import { verifyCertificate, type Proof } from '../claims/proof.js';
import type { Question } from '../claims/question.js';
import { recover } from '../claims/recovery.js';
import { READERS_REVISION } from '../formats/reading.js';
import { orRejection, RegcertError, type Failure } from '../support/attempt.js';
import type { Work } from '../support/work.js';

/** A stale certificate is a true one about something else. A forged one is damaged, or lies. */
export interface Refusal {
  readonly state: 'stale' | 'forged';
  readonly failure: Failure;
}

export async function checkStored(bytes: Uint8Array, question: Question, work: Work): Promise<Proof | Refusal> {
  const verified = orRejection(() => verifyCertificate(bytes, work));
  if (verified instanceof RegcertError) return { state: 'forged', failure: verified.failure };
  const bindWith = (bridge?: Bridge): Proof | RegcertError => orRejection(() => bind(verified, question, work, bridge));
  const { readers } = verified.claim;
  let bound = bindWith();
  // Only older readers can have given other terms for the same text, and then the prover must show them equal.
  if (bound instanceof RegcertError && readers < READERS_REVISION)
    bound = bindWith((await import('../api/answer.js')).settle);
  if (!(bound instanceof RegcertError)) return bound;
  const lie = readers === READERS_REVISION ? orRejection(() => recover(verified, work)) : undefined;
  return lie instanceof RegcertError
    ? { state: 'forged', failure: lie.failure }
    : { state: 'stale', failure: bound.failure };
}
