/** What a proof shows, in plain words. Everything said here comes from the verified claim and its findings. */
import type { Claim, Goal } from '../../certificates/claims.js';
import type { Automaton } from '../../certificates/terms.js';
import type { Defect } from '../../checker/dfa.js';
import { stateName } from '../../support/automaton-builder.js';
import { counted, quote } from '../../support/text.js';
import { displayWord, wordOfLetters } from '../claims/words.js';
import type { Finding, Proof } from '../proof.js';
import { alphabetText, automatonAt, operandName, termText } from './operands.js';

/** A goal's sides by their operands' names; a side built from operands is written out over those names. */
export function sideNames(claim: Claim, goal: Goal): string[] {
  const terms = claim.operands.map((operand) => operand.term);
  const nameAt = (index: number): string | undefined => (index === -1 ? undefined : operandName(index));
  if ('automaton' in goal) {
    return [
      nameAt(terms.findLastIndex((term) => automatonAt(claim, term) === claim.automata[goal.automaton])) ??
        'the automaton',
    ];
  }
  // A side that is compared with an operand is spelt out in full, lest it seem to say "A is within A".
  const spelt = goal.kind === 'subset' ? goal.right : undefined;
  const nameOfPart = (part: number): string | undefined =>
    part !== spelt && terms.includes(part) ? `⟨${nameAt(terms.indexOf(part))}⟩` : undefined;
  const written = (term: number): string => `‹${termText(claim, term, nameOfPart)}›`;
  if ('term' in goal) return [nameAt(terms.indexOf(goal.term)) ?? written(goal.term)];
  const [left, right] = [terms.indexOf(goal.left), terms.lastIndexOf(goal.right)];
  return [nameAt(left === right ? -1 : left) ?? written(goal.left), nameAt(right) ?? written(goal.right)];
}

/** The operand of which the term is the complement, if there is one. */
function complemented({ terms, operands }: Claim, term: number): string | undefined {
  const entry = terms[term];
  if (entry[0] !== 'not' || operands.some((operand) => operand.term === term)) return undefined;
  const index = operands.findIndex((operand) => operand.term === entry[1]);
  return index === -1 ? undefined : operandName(index);
}

/** The word that a goal's verdict rests on, if it rests on one. */
export function witnessLetters({ verified }: Proof, index: number): Int32Array | undefined {
  const [goal, evidence] = [verified.claim.goals[index], verified.evidence[index]];
  return evidence.rule === 'word' ? evidence.word : goal.kind === 'match' ? goal.word : undefined;
}

function defectText(defect: Defect, automaton: Automaton, symbols: readonly string[]): string {
  if (defect.kind === 'starts') return 'it does not have exactly one start state';
  const state = quote(stateName(automaton, defect.state));
  switch (defect.kind) {
    case 'epsilon':
      return `it is not deterministic, as state ${state} has an ε-move`;
    case 'choice':
      return `it is not deterministic, as state ${state} has two moves on ${displayWord(wordOfLetters([defect.letter], symbols))}`;
    case 'unreachable':
      return `no word reaches state ${state}`;
    case 'twins':
      return `states ${state} and ${quote(stateName(automaton, defect.other))} are equivalent`;
  }
}

function aboutAutomaton(
  kind: 'deterministic' | 'minimal',
  automaton: Automaton,
  finding: Finding,
  symbols: readonly string[],
): string {
  const { defect, deadState = -1 } = finding;
  if (defect !== undefined)
    return `is not a ${kind === 'minimal' ? 'minimal ' : ''}DFA: ${defectText(defect, automaton, symbols)}`;
  if (kind === 'deterministic') return 'is deterministic';
  if (deadState === -1) return `is a minimal DFA, with ${counted(automaton.states, 'state')} and no dead state`;
  return `is a minimal DFA, with ${counted(automaton.states - 1, 'state')} and the dead state ${quote(stateName(automaton, deadState))}, which is not counted`;
}

function statement(proof: Proof, index: number): string {
  const { claim, findings } = proof.verified;
  const [goal, finding] = [claim.goals[index], findings[index]];
  const [a, b] = sideNames(claim, goal);
  const holds = finding.verdict === 'holds';
  const word = displayWord(wordOfLetters(witnessLetters(proof, index) ?? [], claim.symbols));
  switch (goal.kind) {
    case 'equiv':
      if (holds) return `${a} and ${b} accept exactly the same strings`;
      return `${a} and ${b} differ: ${word} is accepted by ${finding.accepts?.[0] === true ? `${a} and not by ${b}` : `${b} and not by ${a}`}`;
    case 'subset':
      return holds
        ? `${b} accepts every string that ${a} accepts`
        : `${a} is no subset of ${b}: ${word} is accepted by ${a} and not by ${b}`;
    case 'disjoint':
      return holds ? `${a} and ${b} accept no string in common` : `${a} and ${b} overlap: both accept ${word}`;
    case 'empty':
      return holds ? `${a} accepts no string` : `${a} is not empty: it accepts ${word}`;
    case 'match': {
      const opposite = complemented(claim, goal.term);
      return `${opposite ?? a} ${holds === (opposite === undefined) ? 'accepts' : 'does not accept'} ${word}`;
    }
    default:
      return `${a} ${aboutAutomaton(goal.kind, claim.automata[goal.automaton], finding, claim.symbols)}`;
  }
}

export function sentenceFor(proof: Proof, goal: number): string {
  const alphabet = alphabetText(proof.verified.claim);
  return `${alphabet === undefined ? '' : `Over the alphabet ${alphabet}, `}${statement(proof, goal)}.`;
}
