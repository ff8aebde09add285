/** The lines that follow a verdict: runs, advice, and what the checker accepted. */
import type { Evidence } from '../../certificates/evidence.js';
import { contains, SURROGATES, overlaps, unite } from '../../support/ranges.js';
import { counted } from '../../support/text.js';
import { displayWord, wordOfLetters } from '../claims/words.js';
import type { Proof } from '../proof.js';
import { alphabetText, automatonAt, listLetters, operandName } from './operands.js';
import { runText } from './runs.js';
import { witnessLetters } from './sentences.js';

export function evidenceText(evidence: Evidence): string {
  switch (evidence.rule) {
    case 'relation':
      return `a ${evidence.direction === 'backward' ? 'backward ' : ''}relation of ${counted(evidence.left.length, 'pair')}`;
    case 'word':
      return 'the counterexample';
    case 'refinement':
      return `a refinement of ${counted(evidence.splitters.length, 'step')}`;
    case 'twins':
      return `${evidenceText(evidence.relation)} between the two states`;
    case 'inspection':
      return 'its own inspection';
  }
}

export function remarksFor(proof: Proof, index: number): string[] {
  const { claim, findings, evidence } = proof.verified;
  const word = witnessLetters(proof, index);
  if (word === undefined) {
    const searches = proof.readings.filter(
      (reading) => reading?.source.kind === 'regex' && reading.source.match === 'search',
    );
    if (claim.goals[index].kind !== 'equiv' || findings[index].verdict !== 'holds' || searches.length < 2) return [];
    return [
      'This is about whether they match: exec and replace may still pick different text, as /no|note/ and /note|no/ do.',
    ];
  }
  const goal = claim.goals[index];
  const sides = 'left' in goal ? [goal.left, goal.right] : 'term' in goal ? [goal.term] : [];
  return claim.operands.flatMap(({ term }, operand) => {
    const automaton = automatonAt(claim, term);
    // Of an operand that was not read again, it is not known that the automaton is all there is to its term.
    const isWhole = claim.terms[term][0] === 'automaton' || proof.readings[operand] !== undefined;
    if (automaton === undefined || !isWhole || !sides.includes(term)) return [];
    const name = operandName(operand);
    const run = `Run of ${name}: ${runText(automaton, word, claim.symbols)}`;
    const mentioned = unite(automaton.labels);
    const stranger = word.find((letter) => !contains(mentioned, letter));
    if (stranger === undefined || evidence[index].rule !== 'word' || alphabetText(claim) !== undefined) return [run];
    const letters = overlaps(mentioned, SURROGATES) ? undefined : listLetters(mentioned, claim.symbols)?.join('');
    const typed = letters === undefined || /^$|['\\]/.test(letters) ? 'LETTERS' : `'${letters}'`;
    const letter = displayWord(wordOfLetters([stranger], claim.symbols));
    return [run, `${name} never mentions ${letter}. To consider only its own letters, add --alphabet ${typed}.`];
  });
}
