/** Holds a stored certificate against today's question, without the prover. */
import { READERS_REVISION } from '../formats/reading.js';
import { bind, tieSources, type Bound, type Bridge } from './binding.js';
import type { Question } from './claims/question.js';
import { RegcertError, type Failure } from './failure.js';
import { verifyCertificate } from './proof.js';
import type { Work } from './work.js';

/** A stale certificate is a true one about something else. A forged one is damaged, or lies. */
export interface Refusal {
  readonly state: 'stale' | 'forged';
  readonly failure: Failure;
}

function orRejection<A>(task: () => A): A | RegcertError {
  try {
    return task();
  } catch (error) {
    if (error instanceof RegcertError && error.failure.kind === 'rejected') return error;
    throw error;
  }
}

export async function checkStored(text: string, question: Question, work: Work): Promise<Bound | Refusal> {
  const verified = orRejection(() => verifyCertificate(text, work));
  if (verified instanceof RegcertError) return { state: 'forged', failure: verified.failure };
  const bindWith = (bridge?: Bridge): Bound | RegcertError => orRejection(() => bind(verified, question, work, bridge));
  const { readers } = verified.claim;
  let bound = bindWith();
  // Only older readers can have given other terms for the same text, and then the prover must show them equal.
  if (bound instanceof RegcertError && readers < READERS_REVISION)
    bound = bindWith((await import('./answer.js')).settle);
  if (!(bound instanceof RegcertError)) return bound;
  const lie = readers === READERS_REVISION ? orRejection(() => tieSources(verified, work)) : undefined;
  return lie instanceof RegcertError
    ? { state: 'forged', failure: lie.failure }
    : { state: 'stale', failure: bound.failure };
}
