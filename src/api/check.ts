import type { Claim } from '../certificates/claims.js';
import { bind, tieSources, type Bound, type Bridge } from './binding.js';
import type { Question } from './claims/question.js';
import { sentenceFor } from './describe/sentences.js';
import { rejection } from './failure.js';
import { verifyCertificate, type Proof, type Verified } from './proof.js';
import type { Work } from './work.js';

/** Without a question any verified claim passes if its sources are true. With one, it must prove that it holds. */
export function checkBinding(
  verified: Verified<Claim>,
  question: Question | undefined,
  work: Work,
  bridge?: Bridge,
): Proof | Bound {
  if (question === undefined) return work.during('read', () => tieSources(verified, work, bridge));
  const bound = work.during('read', () => bind(verified, question, work, bridge));
  if (verified.findings[bound.goal].verdict === 'holds') return bound;
  throw rejection(
    'binding',
    `it is valid, but it refutes this claim. ${sentenceFor(bound, bound.goal).replace(/\.$/, '')}`,
  );
}

export function checkCertificate(
  certificate: unknown,
  question: Question | undefined,
  work: Work,
  bridge?: Bridge,
): Proof | Bound {
  return checkBinding(verifyCertificate(certificate, work), question, work, bridge);
}
