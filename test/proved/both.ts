import { decodeCertificate } from '../../src/certificates/decode.js';
import { verify } from '../../src/checker/index.js';
import { checkProved } from '../../src/proved/index.js';

export const AMPLE = { steps: Infinity, bytes: Infinity };

/** What each checker makes of a certificate: the verdicts on its goals, or why there are none. Nothing if it does not decode. */
export function bothOn(certificate) {
  const decoded = decodeCertificate(certificate).right;
  if (decoded === undefined) return undefined;
  const [{ left, right }, proved] = [verify(certificate), checkProved(decoded, AMPLE)];
  return {
    typescript: left?.kind ?? right.findings.map(({ verdict }) => verdict).join(),
    coq: proved.kind === 'accepted' ? proved.verdicts.join() : proved.kind,
  };
}
