/** SPEC.md section 8: the verdict on a whole certificate. */
import { isLeft, left, right } from 'fp-ts/lib/Either.js';
import type { Claim } from '../certificates/claims.js';
import { decodeCertificate } from '../certificates/decode.js';
import type { Certificate, Evidence, Verdict } from '../certificates/evidence.js';
import { Account, DEFAULT_BUDGET, Exhausted, type Budget } from './budget.js';
import { settle, type Finding } from './goals.js';
import { reject, type Checked } from './outcome.js';

/** A claim whose verdict the checker has established. Only the type leaves this file, so only `verify` makes one. */
class Verified<C> {
  /** A private member keeps a look-alike object from passing for this type. */
  declare private readonly brand: never;

  constructor(
    readonly claim: C,
    readonly verdict: Verdict,
    /** One for each goal. */
    readonly findings: readonly Finding[],
    readonly evidence: readonly Evidence[],
  ) {}
}

export type { Verified };

function judge({ claim, evidence, verdict }: Certificate, account: Account): Checked<Verified<Claim>> {
  const findings: Finding[] = [];
  for (const [index, goal] of claim.goals.entries()) {
    const finding = settle(goal, evidence[index], { claim, account });
    if (isLeft(finding)) return left({ ...finding.left, message: `goal ${index}: ${finding.left.message}` });
    findings.push(finding.right);
  }
  const found = findings.every((finding) => finding.verdict === 'holds') ? 'holds' : 'refuted';
  if (found !== verdict) return reject('verdict', `the certificate says "${verdict}" but its evidence says "${found}"`);
  return right(new Verified(claim, found, findings, evidence));
}

/**
 * Takes a certificate as JSON text, its bytes or a value, and works on its own copy. No certificate makes it throw.
 *
 * @example
 * verify('{}').left.rule; // 'shape'
 */
export function verify(certificate: unknown, budget: Partial<Budget> = {}): Checked<Verified<Claim>> {
  const account = new Account({ ...DEFAULT_BUDGET, ...budget });
  try {
    const decoded = decodeCertificate(certificate, (bytes) => account.allocate(bytes));
    return isLeft(decoded) ? reject(decoded.left.rule, decoded.left.message) : judge(decoded.right, account);
  } catch (error) {
    // A RangeError is the engine's own limit on the stack, an array or a map.
    if (!(error instanceof Exhausted || error instanceof RangeError)) throw error;
    return left({ kind: 'exhausted', message: error.message });
  }
}
