import { bind, tieSources, type Bound, type Bridge } from './binding.js';
import type { Question } from './claims/question.js';
import { sentenceFor } from './describe/sentences.js';
import { rejection } from './failure.js';
import { verifyCertificate, type Proof } from './proof.js';
import type { Work } from './work.js';

/** Without a question any valid certificate passes. With one, the certificate must prove that it holds. */
export function checkCertificate(
  certificate: unknown,
  question: Question | undefined,
  work: Work,
  bridge?: Bridge,
): Proof | Bound {
  const verified = verifyCertificate(certificate, work);
  if (question === undefined) return tieSources(verified, work, bridge);
  const bound = bind(verified, question, work, bridge);
  if (verified.findings[bound.goal].verdict === 'holds') return bound;
  throw rejection(
    'binding',
    `it is valid, but it refutes this claim. ${sentenceFor(bound, bound.goal).replace(/\.$/, '')}`,
  );
}
