/** All that a page shows of one certificate. It is plain data, so that a worker can hand it over. */
import { sha256 } from '../../formats/digest.js';
import { unicodeTable } from '../../formats/libraries.cjs';
import { settle } from '../../api/answer.js';
import { tieSources } from '../../api/binding.js';
import { alphabetText } from '../../api/describe/operands.js';
import { verifyCertificate, type Proof } from '../../api/proof.js';
import type { Work } from '../../api/work.js';
import { explain, type Explanation } from './explanation.js';
import { figuresOf, type Figure } from './figures.js';

export { sha256, unicodeTable };

const ROWS_ON_A_PAGE = 100;

export interface Review extends Explanation {
  readonly figures: readonly Figure[];
  readonly alphabet: string;
}

/** Thrown by a page's stand-in for the Unicode table, if the page was written without it. */
export class MissingUnicodeTable extends Error {}

/** Checks a certificate and reads its regexes again, as `check` does without a claim. */
export function recheck(certificate: string | Uint8Array, work: Work): Proof {
  const verified = verifyCertificate(certificate, work);
  try {
    return tieSources(verified, work, settle);
  } catch (error) {
    if (!(error instanceof MissingUnicodeTable)) throw error;
    const warning =
      'The regexes of this certificate need Unicode data that this page lacks, so their text is not confirmed and ' +
      'not shown. Run regcert explain on the certificate to get a page that has the data.';
    return { verified, readings: verified.claim.operands.map(() => undefined), warnings: [warning] };
  }
}

export function needsUnicodeTable({ verified, readings }: Proof): boolean {
  const sources = verified.claim.operands.map((operand, at) => (readings[at] ?? operand).source);
  return sources.some((source) => source.kind === 'regex' && source.unicode !== undefined);
}

export function reviewOf(proof: Proof, work: Work): Review {
  const { claim } = proof.verified;
  const alphabet = alphabetText(claim);
  const everything = `every string${claim.symbols.length > 0 ? ' of characters and named symbols' : ''}`;
  return {
    ...explain(proof, work, ROWS_ON_A_PAGE),
    figures: figuresOf(proof),
    alphabet: alphabet === undefined ? everything : `only those over the alphabet ${alphabet}`,
  };
}
