/** The list of operands under a verdict. */
import { abridge, operandName, visible } from '../support/text.js';
import { sourceText, termText } from './naming.js';
import type { Proof } from './proof.js';

/** One operand as a verdict states it. */
export interface OperandSummary {
  /** A, B, C, …: what messages call it. */
  readonly name: string;
  /** The regex or the file's name. */
  readonly text: string;
  /** How it was read. */
  readonly reading: string;
  /** False if it was taken from the certificate and not read again, as with a file that was not given to `check`. */
  readonly confirmed: boolean;
}

export function operandSummaries({ verified: { claim }, operands }: Proof): OperandSummary[] {
  return operands.map(({ term, reading, allegedFile }, index) => {
    const name = operandName(index);
    if (reading !== undefined)
      return { name, text: sourceText(reading.source), reading: visible(reading.summary), confirmed: true };
    const stored = `as stored in the certificate: ${termText(claim, term)}`;
    if (allegedFile === undefined) return { name, text: 'a term', reading: stored, confirmed: false };
    const digest = `name and SHA-256 ${visible(abridge(allegedFile.sha256, 64))} NOT CONFIRMED`;
    return { name, text: abridge(sourceText(allegedFile), 80), reading: `${stored}; ${digest}`, confirmed: false };
  });
}
