/** Does one job, on whichever thread. The prover is loaded only when a proof is to be made. */
import type { Bound } from '../../api/binding.js';
import type { Question } from '../../api/claims/question.js';
import { remarksFor } from '../../api/describe/remarks.js';
import { failureOf } from '../../api/failure.js';
import type { PlacedReading } from '../../api/file-operands.js';
import { certificateOf, type Proof } from '../../api/proof.js';
import { readWrittenRegex } from '../../api/regex-operands.js';
import { goalsInView, resultOf } from '../../api/result.js';
import { checkStored } from '../../api/stored.js';
import { Work } from '../../api/work.js';
import { kindAt, readBytes, writeAtomically } from '../../host/files.js';
import { fileOf, loadOperand, type Memory } from '../../host/operands.js';
import { certificatePieces } from '../../support/certificate-json.js';
import type { Decided, Failed, Job, Outcome, Place, RegexText, StoredState } from '../outcome.js';
import { sizeOfOrdinaryFile } from './parsed-files.js';

let prover: typeof import('../../api/answer.js') | undefined;

function placeOf(operand: string | RegexText, { position, source }: PlacedReading, job: Job): Place | undefined {
  const isFile = typeof operand === 'string' && source.kind === 'file';
  const file = position?.file ?? (isFile ? fileOf(operand, job.settings.folder)?.path : undefined);
  return file === undefined ? undefined : { file, line: position?.line ?? 1, column: position?.column ?? 1 };
}

function decided(proof: Proof | Bound, job: Job, work: Work, stored?: StoredState): Decided {
  const result = resultOf(proof, work);
  const remarks = result.verdict === 'refuted' ? goalsInView(proof).flatMap((goal) => remarksFor(proof, goal)) : [];
  return { result: { ...result }, remarks, stored, certificate: job.wantsCertificate ? result.certificate : undefined };
}

async function fromStore(path: string, question: Question, job: Job, work: Work): Promise<Outcome> {
  const refused = (stored: StoredState, cause: string, rule?: string): Failed => ({
    stored,
    failure: {
      kind: 'rejected',
      rule,
      message: `The certificate ${path} is ${stored}${cause}. Run regcert gate --update, and commit what it writes.`,
    },
  });
  if (kindAt(path) !== 'file') return refused('missing', '');
  sizeOfOrdinaryFile(path);
  const checked = await checkStored(new TextDecoder().decode(readBytes(path, work)), question, work);
  if (!('state' in checked)) return decided(checked, job, work, 'verified');
  const { message, rule } = checked.failure;
  const cause = message.replace(/^The certificate is rejected|\.$/g, '');
  return refused(checked.state, checked.state === 'forged' ? ` or damaged${cause}` : cause, rule);
}

async function settle(question: Question, job: Job, work: Work): Promise<Outcome> {
  const { store } = job;
  if (store !== undefined) {
    const kept = await fromStore(store.path, question, job, work);
    if (store.mode === 'verify' || kept.result !== undefined) return kept;
  }
  prover ??= await import('../../api/answer.js');
  const proof = prover.answer(question, work);
  const { verified } = proof;
  if (store === undefined || (store.only ?? verified.verdict) !== verified.verdict) return decided(proof, job, work);
  writeAtomically(store.path, certificatePieces(certificateOf(verified)));
  return decided(proof, job, work, 'written');
}

/** Never throws. */
export async function judge(job: Job, remember: Memory): Promise<Outcome> {
  const { kind, operands, word, settings } = job;
  const places: (Place | undefined)[] = [];
  try {
    const work = new Work(settings);
    const readings: PlacedReading[] = [];
    for (const operand of operands) {
      const reading =
        typeof operand === 'string'
          ? await loadOperand(operand, settings, work, remember)
          : work.during('read', () => readWrittenRegex(operand, work));
      readings.push(reading);
      places.push(placeOf(operand, reading, job));
    }
    return { ...(await settle({ kind, readings, word, alphabet: settings.alphabet }, job, work)), places };
  } catch (error) {
    return { failure: failureOf(error), places };
  }
}
