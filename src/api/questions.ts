/** The library's questions. None of them throws: whatever goes wrong comes back as a `Failure`. */
import type { Either } from 'fp-ts/lib/Either.js';
import type { MatchMode } from '../certificates/claims.js';
import { InputError } from '../support/failures.js';
import { answer, settle } from './answer.js';
import { checkCertificate } from './check.js';
import { ARITY, type Question, type QuestionKind } from './claims/question.js';
import type { Word } from './claims/words.js';
import { attempt, unwrap, type Failure } from './failure.js';
import type { ProofMethod } from './methods.js';
import { readOperand, type Operand } from './operands.js';
import { resultOf, type Result } from './result.js';
import { Work, type Limits } from './work.js';

export interface Options extends Limits {
  /** Overrides the match mode of every regex operand. */
  readonly match?: MatchMode;
  /** Consider only words over these letters, as in `'01'`, `'[a-z]'` or `['SYN', 'ACK']`. */
  readonly alphabet?: Word;
}

export interface ProofOptions extends Options {
  /** Asks for one kind of witness. The default tries several searches, and is faster. */
  readonly method?: ProofMethod;
}

/** A claim as `check` takes it: the name of a function, followed by its arguments. */
export type Statement =
  | readonly ['equiv' | 'subset' | 'disjoint', Operand, Operand]
  | readonly ['empty' | 'minimal', Operand]
  | readonly ['match', Operand, Word];

export interface CheckOptions extends Options {
  /** The claim that the certificate must prove. Without it, any valid certificate passes. */
  readonly claim?: Statement;
}

function questionOf(statement: Statement, { match, alphabet }: Options, work: Work): Question {
  const kind: QuestionKind = statement[0];
  if (!Object.hasOwn(ARITY, kind) || statement.length !== 1 + ARITY[kind] + (kind === 'match' ? 1 : 0)) {
    throw new InputError(
      `A claim is a list such as ['equiv', a, b], and starts with one of ${Object.keys(ARITY).join(', ')}.`,
    );
  }
  const operands = statement.slice(1, 1 + ARITY[kind]) as Operand[];
  const readings = work.during('read', () => operands.map((operand) => readOperand(operand, match, work)));
  return { kind, readings, alphabet, word: statement[0] === 'match' ? statement[2] : undefined };
}

function ask(statement: Statement, options: ProofOptions = {}): Either<Failure, Result> {
  return attempt(() => {
    const work = new Work(options);
    return resultOf(answer(questionOf(statement, options, work), work, options.method), work);
  });
}

/**
 * Do the two accept the same strings?
 *
 * @example
 * holds(equiv('(a|b)*', '(a*b*)*')); // true
 */
export function equiv(left: Operand, right: Operand, options?: ProofOptions): Either<Failure, Result> {
  return ask(['equiv', left, right], options);
}

/**
 * Does `right` accept every string that `left` accepts?
 *
 * @example
 * unwrap(subset(/^\d+$/, /^[1-9]\d*$/)).witness; // '0'
 */
export function subset(left: Operand, right: Operand, options?: ProofOptions): Either<Failure, Result> {
  return ask(['subset', left, right], options);
}

/**
 * Is there no string that both accept?
 *
 * @example
 * unwrap(disjoint('if|else', '[a-z]+')).witness; // 'if'
 */
export function disjoint(left: Operand, right: Operand, options?: ProofOptions): Either<Failure, Result> {
  return ask(['disjoint', left, right], options);
}

/**
 * Does it accept no string at all?
 *
 * @example
 * holds(empty(/a^b/)); // true
 */
export function empty(operand: Operand, options?: ProofOptions): Either<Failure, Result> {
  return ask(['empty', operand], options);
}

/**
 * Does it accept the word?
 *
 * @example
 * holds(match('ext:(<SYN><ACK>)+', ['SYN', 'ACK'])); // true
 */
export function match(operand: Operand, word: Word, options?: Options): Either<Failure, Result> {
  return ask(['match', operand, word], options);
}

/**
 * Is the automaton a minimal DFA? It may have one dead state, or none.
 *
 * @example
 * holds(minimal({ initial: ['p'], accepting: ['p'], transitions: [['p', 'a', 'p']] })); // true
 */
export function minimal(automaton: Operand, options?: Options): Either<Failure, Result> {
  return ask(['minimal', automaton], options);
}

/**
 * Checks a certificate, given as JSON text or parsed, and reads its regexes again. A valid refutation has the
 * verdict `refuted`, unless `claim` is given: then all but a proof of that very claim is rejected.
 *
 * @example
 * const { certificate } = unwrap(equiv('a+', 'aa*'));
 * holds(check(certificate, { claim: ['equiv', 'a+', 'aa*'] })); // true
 */
export function check(certificate: unknown, options: CheckOptions = {}): Either<Failure, Result> {
  return attempt(() => {
    const work = new Work(options);
    if (options.claim === undefined && (options.match !== undefined || options.alphabet !== undefined)) {
      throw new InputError('match and alphabet belong to a claim. Give the claim as well, or leave them out.');
    }
    return resultOf(
      checkCertificate(certificate, options.claim && questionOf(options.claim, options, work), work, settle),
      work,
    );
  });
}

/**
 * True if the claim was proven, and false if it was refuted.
 *
 * @throws RegcertError when there is no verdict, so that an error never passes for either answer
 * @example
 * holds(subset('a+', 'a*')); // true
 */
export function holds(outcome: Either<Failure, Pick<Result, 'verdict'>>): boolean {
  return unwrap(outcome).verdict === 'holds';
}
