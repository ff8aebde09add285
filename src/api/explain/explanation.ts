/** A checked proof as an argument for people. It is plain data, made from the verified claim and nothing else. */
import type { Source } from '../../certificates/claims.js';
import type { Verdict } from '../../certificates/evidence.js';
import { Account } from '../../checker/budget.js';
import { abridge, counted, visible } from '../../support/text.js';
import type { Bound } from '../binding.js';
import { ClaimBuilder, sameAutomaton } from '../claims/claim-builder.js';
import { automatonAt, operandSummaries, termText, type OperandSummary } from '../describe/operands.js';
import { sentenceFor } from '../describe/sentences.js';
import type { Proof } from '../proof.js';
import type { Work } from '../work.js';
import { someOf, type Argument } from './argument.js';
import { explainRefinement } from './refinement.js';
import { explainRelation } from './relation.js';
import { Vocabulary } from './vocabulary.js';
import { explainWord } from './word.js';

const MOST_GOALS = 12;
const MOST_OPERANDS = 26;

export interface ExplainedGoal extends Argument {
  /** Its place among the goals of the certificate, from 0. */
  readonly goal: number;
  readonly verdict: Verdict;
  readonly message: string;
}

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

export interface Explanation extends Statement {
  readonly goals: readonly ExplainedGoal[];
  readonly omittedGoals: number;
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

function argumentFor({ verified }: Proof, index: number, vocabulary: Vocabulary, work: Work, rows: number): Argument {
  const [goal, evidence] = [verified.claim.goals[index], verified.evidence[index]];
  // This repeats a part of the checker's work, which has kept within the budget of memory.
  const account = new Account({ ...work.budget, bytes: Infinity });
  if (evidence.rule === 'relation') return explainRelation(evidence, vocabulary, account, rows);
  if (goal.kind === 'match') return explainWord(goal, goal.word, vocabulary, account, rows);
  if (!('automaton' in goal)) {
    if (evidence.rule !== 'word') throw new Error('the checker accepted evidence that does not fit its goal');
    return explainWord(goal, evidence.word, vocabulary, account, rows);
  }
  const { automaton } = goal;
  if (evidence.rule === 'refinement') {
    const { deadState = -1 } = verified.findings[index];
    return explainRefinement({ automaton, splitters: evidence.splitters, deadState }, vocabulary, work, rows);
  }
  if (evidence.rule === 'twins') {
    const inner = explainRelation(evidence.relation, vocabulary, account, rows);
    const [first, second] = [evidence.first, evidence.second].map((state) => vocabulary.state(automaton, state));
    const idea = `States ${first} and ${second} accept the same strings, so they could be merged. ${inner.title} shows it.`;
    return { ...inner, evidence: 'twins', title: 'Two equivalent states', paragraphs: [idea, ...inner.paragraphs] };
  }
  const { states, from } = verified.claim.automata[automaton];
  const idea =
    `The checker needs no help here. It looks through the ${counted(states, 'state')} and ` +
    `${counted(from.length, 'edge')} for one start state, no ε-move and no choice on any letter` +
    `${goal.kind === 'minimal' ? ', and then for a state that no word reaches' : ''}.`;
  return { evidence: 'inspection', title: 'An inspection', paragraphs: [idea] };
}

/** Tables are cut off after about `rows` rows. */
export function explain(proof: Proof | Bound, work: Work, rows: number): Explanation {
  const vocabulary = new Vocabulary(proof.verified.claim);
  const { shown, omitted } = goalsToExplain(proof);
  const goals = shown.map((goal) => ({
    goal,
    verdict: proof.verified.findings[goal].verdict,
    message: sentenceFor(proof, goal),
    ...argumentFor(proof, goal, vocabulary, work, rows),
  }));
  return { ...statementOf(proof), goals, omittedGoals: omitted };
}
