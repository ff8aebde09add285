/** The work that a page does on a certificate. It touches no document, so it can run in a worker. */
import { recheck, reviewOf, sha256, type Review } from '../explain/review.js';
import { statementOf, type Statement } from '../explain/statement.js';
import { failureOf, type Failure } from '../../api/failure.js';
import { Work } from '../../api/work.js';
import type { Fingerprint } from '../html/proof-view.js';
import { loadUnicodeTable } from './unicode-table.js';

export interface Examined {
  readonly outcome: Review | Failure;
  readonly fingerprint: Fingerprint;
}

function orFailure<A>(task: (work: Work) => A): A | Failure {
  try {
    return task(new Work());
  } catch (error) {
    return failureOf(error);
  }
}

const TASKS = {
  loadUnicodeTable,

  /** What each certificate shows. */
  state: (certificates: readonly string[]): (Statement | Failure)[] =>
    certificates.map((certificate) => orFailure((work) => statementOf(recheck(certificate, work)))),

  review: (bytes: Uint8Array): Examined => ({
    outcome: orFailure((work) => reviewOf(recheck(bytes, work), work)),
    fingerprint: { sha256: sha256(bytes), bytes: bytes.length },
  }),
};

export type Tasks = typeof TASKS;

export interface Request {
  readonly task: keyof Tasks;
  readonly input: unknown;
}

export const perform = ({ task, input }: Request): unknown => TASKS[task](input as never);
