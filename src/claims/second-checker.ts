/** With `--checker coq` the checker that was extracted from Coq must come to the same result as the other. */
import { isLeft } from 'fp-ts/lib/Either.js';
import type { Claim } from '../certificates/claims.js';
import { decodeCertificate } from '../certificates/decode.js';
import type { Verified } from '../checker/verify.js';
import { provedLibrary } from '../formats/libraries.cjs';
import type { checkProved, ProvedOutcome } from '../proved/index.js';
import { LimitError } from '../support/failures.js';
import type { Work } from '../support/work.js';

const run = (certificate: Parameters<typeof checkProved>[0], work: Work): ProvedOutcome =>
  work.during('check', () =>
    (provedLibrary() as { checkProved: typeof checkProved }).checkProved(certificate, work.budget),
  );

export function confirmAcceptance(verified: Verified<Claim>, work: Work): void {
  const outcome = run(verified, work);
  if (outcome.kind === 'exhausted') {
    if (outcome.message.endsWith('bytes ran out')) throw work.outOfMemory();
    throw new LimitError(`The checker from Coq could not finish: ${outcome.message}. This limit is fixed.`);
  }
  const verdicts = verified.findings.map(({ verdict }) => verdict).join();
  if (outcome.kind === 'accepted' && outcome.verdicts.join() === verdicts) return;
  throw new Error(
    'the two checkers disagree: the one in TypeScript accepts this certificate, and the one from Coq does not.',
  );
}

/** Both share the decoding, so a certificate that is malformed has no second opinion. */
export function confirmRejection(certificate: unknown, work: Work): void {
  const decoded = decodeCertificate(certificate, (bytes) => work.reserve(bytes));
  if (isLeft(decoded) || run(decoded.right, work).kind !== 'accepted') return;
  throw new Error(
    'the two checkers disagree: the one from Coq accepts this certificate, and the one in TypeScript does not.',
  );
}
