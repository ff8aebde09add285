/** What a checked proof claims, and which of its details are only the certificate's word. */
import type { Source } from '../../certificates/claims.js';
import type { Verdict } from '../../certificates/evidence.js';
import { abridge, visible } from '../../support/text.js';
import type { Bound } from '../../api/binding.js';
import { ClaimBuilder, sameAutomaton } from '../../api/claims/claim-builder.js';
import { automatonAt, operandSummaries, termText, type OperandSummary } from '../../api/describe/operands.js';
import { sentenceFor } from '../../api/describe/sentences.js';
import type { Proof } from '../../api/proof.js';
import { someOf } from './argument.js';
import { Vocabulary } from './vocabulary.js';

const MOST_GOALS = 12;
const MOST_OPERANDS = 26;

export interface StatedOperand extends OperandSummary {
  /** For a file. It is as confirmed as the operand. */
  readonly sha256?: string;
}

/** What a proof shows, without the argument. */
export interface Statement {
  readonly verdict: Verdict;
  /** One sentence for each of the first goals that have this verdict. */
  readonly sentences: readonly string[];
  readonly operands: readonly StatedOperand[];
  readonly omittedOperands: number;
  /** What is shown but is only the certificate's word. */
  readonly caveats: readonly string[];
  readonly warnings: readonly string[];
  /** False if some regex text of the certificate has not been read again. */
  readonly regexesRead: boolean;
}

/** The goal asked about, or else all of them with the refuted ones first. */
export function goalsToExplain(proof: Proof | Bound): { shown: number[]; omitted: number } {
  if ('goal' in proof) return { shown: [proof.goal], omitted: 0 };
  const { findings } = proof.verified;
  const having = (verdict: Verdict): number[] => [...findings.keys()].filter((at) => findings[at].verdict === verdict);
  const shown = having('refuted').concat(having('holds')).slice(0, MOST_GOALS);
  return { shown, omitted: findings.length - shown.length };
}

/** A reading confirms names only if it is the very automaton: binding also accepts one with the same language. */
function automataWithUnconfirmedNames({ verified: { claim }, readings }: Proof): number[] {
  const confirmed = new Set(
    readings.flatMap((reading, operand) => {
      const stored = automatonAt(claim, claim.operands[operand].term);
      if (stored?.names === undefined || reading?.language.kind !== 'automaton') return [];
      const builder = new ClaimBuilder(claim);
      builder.termOf(reading.language);
      return sameAutomaton(stored, builder.automata[0]) ? [stored] : [];
    }),
  );
  return claim.automata.flatMap((automaton, at) => (automaton.names && !confirmed.has(automaton) ? [at] : []));
}

function statedOperands(proof: Proof): StatedOperand[] {
  const { claim } = proof.verified;
  return operandSummaries(proof).map((summary, at) => {
    const { source } = proof.readings[at] ?? claim.operands[at];
    if (source.kind !== 'file') return summary;
    const sha256 = visible(abridge(source.sha256, 64));
    if (summary.confirmed) return { ...summary, sha256 };
    return {
      ...summary,
      sha256,
      reading: `a file, stored in the certificate as ${termText(claim, claim.operands[at].term)}`,
    };
  });
}

function caveatsOf(proof: Proof, operands: readonly StatedOperand[]): string[] {
  const vocabulary = new Vocabulary(proof.verified.claim);
  const unconfirmed = (kind: Source['kind']): string[] =>
    operands.flatMap(({ name, confirmed }, at) =>
      !confirmed && vocabulary.claim.operands[at].source.kind === kind ? name : [],
    );
  const naming = (names: readonly string[], sentence: (list: string) => string): string[] =>
    names.length === 0 ? [] : [sentence(someOf(names, 6, String))];
  const named = automataWithUnconfirmedNames(proof).map((automaton) => vocabulary.owner(automaton));
  return [
    ...naming(unconfirmed('regex'), (list) => `The regex text of ${list} was not read again, and is not shown.`),
    ...naming(
      unconfirmed('file'),
      (list) => `The result is about ${list} as stored in the certificate: file names and digests are only its word.`,
    ),
    ...naming(named, (list) => `The state names of ${list} are only the certificate's word.`),
  ];
}

export function statementOf(proof: Proof | Bound): Statement {
  const { claim, findings } = proof.verified;
  const { shown } = goalsToExplain(proof);
  const { verdict } = findings[shown[0]];
  const operands = statedOperands(proof);
  return {
    verdict,
    sentences: shown.filter((goal) => findings[goal].verdict === verdict).map((goal) => sentenceFor(proof, goal)),
    operands: operands.slice(0, MOST_OPERANDS),
    omittedOperands: Math.max(0, operands.length - MOST_OPERANDS),
    caveats: caveatsOf(proof, operands),
    warnings: [...new Set(proof.warnings)],
    regexesRead: claim.operands.every(({ source }, at) => source.kind !== 'regex' || proof.readings[at] !== undefined),
  };
}
