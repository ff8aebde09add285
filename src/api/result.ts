import type { Verdict } from '../certificates/evidence.js';
import { certificateJson } from '../support/certificate-json.js';
import type { Bound } from './binding.js';
import { wordOfLetters, type Word } from './claims/words.js';
import { operandSummaries, type OperandSummary } from './describe/operands.js';
import { sentenceFor, witnessLetters } from './describe/sentences.js';
import { certificateOf, type Proof } from './proof.js';
import type { Timing, Work } from './work.js';

/** A verdict that the checker accepted. */
export interface Result {
  readonly verdict: Verdict;
  /** What was shown, in plain words. It calls the operands by their names, A and B. */
  readonly message: string;
  /** The counterexample, or null if there is none. The empty string is a counterexample like any other. */
  readonly witness: Word | null;
  /** For a refuted equivalence: the side that accepts the witness. */
  readonly acceptedBy?: 'left' | 'right';
  readonly operands: readonly OperandSummary[];
  /** Readings that may not be what the author meant. */
  readonly warnings: readonly string[];
  readonly timing: Timing;
  /** The certificate as JSON text. It is written when first read, and left out when the result is listed. */
  readonly certificate: string;
}

/** The goals that a verdict speaks of: the one asked about, or else the refuted ones, or else all. */
export function goalsInView(proof: Proof | Bound): number[] {
  if ('goal' in proof) return [proof.goal];
  const { findings, verdict } = proof.verified;
  return findings.flatMap((finding, index) => (finding.verdict === verdict ? [index] : []));
}

export function resultOf(proof: Proof | Bound, work: Work): Result {
  const { claim, findings } = proof.verified;
  const goals = goalsInView(proof);
  const { verdict, accepts } = findings[goals[0]];
  const letters = verdict === 'refuted' ? witnessLetters(proof, goals[0]) : undefined;
  const swapped = 'swapped' in proof && proof.swapped;
  const differs = accepts !== undefined && claim.goals[goals[0]].kind === 'equiv';
  const result: Omit<Result, 'certificate'> = {
    verdict,
    message: goals.map((goal) => sentenceFor(proof, goal)).join(' '),
    witness: letters === undefined ? null : wordOfLetters(letters, claim.symbols),
    ...(differs && { acceptedBy: accepts[0] === swapped ? 'right' : 'left' }),
    operands: operandSummaries(proof),
    warnings: proof.warnings,
    timing: work.timing,
  };
  let text: string | undefined;
  const get = (): string => (text ??= certificateJson(certificateOf(proof.verified)));
  return Object.defineProperty(result, 'certificate', { get }) as Result;
}
