/** Answers one question from the command line. */
import { ARITY, type QuestionKind } from '../api/claims/question.js';
import type { ProofMethod } from '../api/methods.js';
import { Work } from '../api/work.js';
import { loadOperands } from '../host/operands.js';
import type { ClaimOptions } from './options.js';
import { printProof, protectInputs } from './output.js';

/** Whether the command line is a question with all its operands, and with nothing that could be an option. */
export function isPlainQuestion(commandLine: string[]): commandLine is [QuestionKind, ...string[]] {
  const [kind, ...texts] = commandLine;
  if (!Object.hasOwn(ARITY, kind) || texts.some((text) => text.startsWith('-'))) return false;
  return texts.length === ARITY[kind as QuestionKind] + (kind === 'match' ? 1 : 0);
}

/** `texts` are the operands and, for `match`, the word. Returns the exit code. */
export async function ask(
  kind: QuestionKind,
  texts: readonly string[],
  options: ClaimOptions & { method?: ProofMethod },
): Promise<number> {
  const { answer } = await import('../api/answer.js');
  const work = new Work(options);
  const operands = texts.slice(0, ARITY[kind]);
  protectInputs(options.cert, operands);
  const readings = await loadOperands(operands, options, work);
  const question = { kind, readings, word: texts.at(ARITY[kind]), alphabet: options.alphabet };
  return printProof(answer(question, work, options.method), options, work);
}
