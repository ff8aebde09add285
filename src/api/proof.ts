/** The one door from certificates to verdicts. */
import { isRight } from 'fp-ts/lib/Either.js';
import type { Claim } from '../certificates/claims.js';
import type { Certificate, Evidence, Verdict } from '../certificates/evidence.js';
import { verify, type Verified } from '../checker/verify.js';
import type { Reading } from '../formats/reading.js';
import { LimitError } from '../support/failures.js';
import { RegcertError, rejection } from './failure.js';
import type { Work } from './work.js';

export type { Finding } from '../checker/goals.js';
export type { Reading, Verified };

/** A verified claim, with what is known of its operands. */
export interface Proof {
  readonly verified: Verified<Claim>;
  /** For each operand of the claim: the reading that is known to denote its term, if there is one. */
  readonly readings: readonly (Reading | undefined)[];
  readonly warnings: readonly string[];
}

/** Runs the checker on a certificate from anywhere. */
export function verifyCertificate(certificate: unknown, work: Work): Verified<Claim> {
  const outcome = work.during('check', () => verify(certificate, work.budget));
  if (isRight(outcome)) return outcome.right;
  const { left: failure } = outcome;
  if (failure.kind === 'rejected') throw rejection(failure.rule, failure.message);
  if (failure.message.endsWith('bytes ran out')) throw work.outOfMemory();
  throw new LimitError(`The check could not be finished: ${failure.message}. This limit is fixed.`);
}

export function certificateOf({
  verdict,
  claim,
  evidence,
}: Pick<Certificate, 'verdict' | 'claim' | 'evidence'>): Certificate {
  return { format: 'regcert-certificate', version: 1, verdict, claim, evidence };
}

/** Runs the checker on our own evidence, one piece for each goal. A rejection here is our bug. */
export function certify(claim: Claim, verdict: Verdict, evidence: readonly Evidence[], work: Work): Verified<Claim> {
  try {
    return verifyCertificate(certificateOf({ verdict, claim, evidence }), work);
  } catch (error) {
    if (error instanceof RegcertError)
      throw new Error(`the checker refused our own evidence. ${error.message}`, { cause: error });
    throw error;
  }
}
