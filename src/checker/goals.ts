/** SPEC.md section 8: which evidence settles which goal, and how. */
import { isLeft, right } from 'fp-ts/lib/Either.js';
import type { Claim, Goal } from '../certificates/claims.js';
import type { Evidence, Relation, Twins, Verdict } from '../certificates/evidence.js';
import type { Account } from './budget.js';
import { defectOf, type Defect } from './dfa.js';
import { graphOf, merged, mirror } from './graph.js';
import { letterClasses } from './letters.js';
import { reject, type Checked } from './outcome.js';
import { refinement } from './refinement.js';
import { relationProves, type Conclusion } from './relation.js';
import { load, Terms } from './terms.js';
import { run } from './word.js';

/** What the checker established about one goal. */
export interface Finding {
  readonly verdict: Verdict;
  /** For a word: whether each term of the goal accepts it. */
  readonly accepts?: readonly boolean[];
  readonly defect?: Defect;
  /** For a minimal DFA: its dead state, or −1 if it has none. */
  readonly deadState?: number;
}

type LanguageGoal = Extract<Goal, { kind: 'equiv' | 'subset' | 'disjoint' | 'empty' }>;
type Context = { readonly claim: Claim; readonly account: Account };

function counterexample(goal: LanguageGoal, word: Int32Array, { claim, account }: Context): Checked<Finding> {
  const outcome = run(word, goal.kind === 'empty' ? [goal.term] : [goal.left, goal.right], claim, account);
  if (isLeft(outcome)) return outcome;
  const [first, second] = outcome.right;
  const refutes = { equiv: first !== second, subset: first && !second, disjoint: first && second, empty: first };
  if (!refutes[goal.kind]) return reject('counterexample', 'the word does not refute the goal');
  return right({ verdict: 'refuted', accepts: outcome.right });
}

function conclusionOf(goal: LanguageGoal, terms: Terms, normal: (term: number) => number): Conclusion {
  if (goal.kind === 'empty') return [normal(goal.term), '⊆', terms.VOID];
  if (goal.kind === 'disjoint') return [terms.and([normal(goal.left), normal(goal.right)]), '⊆', terms.VOID];
  return [normal(goal.left), goal.kind === 'equiv' ? '≡' : '⊆', normal(goal.right)];
}

function relation(goal: LanguageGoal, evidence: Relation, { claim, account }: Context): Checked<Finding> {
  const backward = evidence.direction === 'backward';
  const automata = claim.automata.map((automaton) => merged(backward ? mirror(automaton) : automaton, account));
  const terms = new Terms(graphOf(automata, account), account);
  const conclusion = conclusionOf(goal, terms, load(terms, claim.terms, 0, backward));
  const proof = relationProves(conclusion, evidence, terms, claim.alphabet);
  return isLeft(proof) ? proof : right({ verdict: 'holds' });
}

function twins(automaton: number, { first, second, relation }: Twins, { claim, account }: Context): Checked<Finding> {
  const areTwo = first !== second && Math.max(first, second) < claim.automata[automaton].states;
  if (!areTwo) return reject('twins-distinct', 'the twins are not two states of the automaton');
  if (relation.direction !== 'forward') return reject('twins-forward', 'the relation of twins must be forward');
  const terms = new Terms(graphOf(claim.automata, account), account);
  const offset = terms.graph.offsets[automaton];
  const proof = relationProves([offset + first, '≡', offset + second], relation, terms, claim.alphabet);
  return isLeft(proof) ? proof : right({ verdict: 'refuted', defect: { kind: 'twins', state: first, other: second } });
}

function inspect(goal: Extract<Goal, { automaton: number }>, { claim, account }: Context): Checked<Finding> {
  const dfa = claim.automata[goal.automaton];
  const defect = defectOf(dfa, letterClasses(claim.alphabet, dfa.labels, account), account);
  if (goal.kind === 'deterministic' && (!defect || defect.kind === 'unreachable')) return right({ verdict: 'holds' });
  return defect ? right({ verdict: 'refuted', defect }) : reject('defect', 'inspection finds no defect');
}

export function settle(goal: Goal, evidence: Evidence, context: Context): Checked<Finding> {
  const { claim, account } = context;
  if ('left' in goal || goal.kind === 'empty') {
    if (evidence.rule === 'word') return counterexample(goal, evidence.word, context);
    if (evidence.rule === 'relation') return relation(goal, evidence, context);
  } else if (goal.kind === 'match' && evidence.rule === 'inspection') {
    const ran = run(goal.word, [goal.term], claim, account);
    return isLeft(ran) ? ran : right({ verdict: ran.right[0] ? 'holds' : 'refuted', accepts: ran.right });
  } else if ('automaton' in goal && evidence.rule === 'inspection') {
    return inspect(goal, context);
  } else if (goal.kind === 'minimal' && evidence.rule === 'refinement') {
    const outcome = refinement(evidence, claim.automata[goal.automaton], claim.alphabet, account);
    return isLeft(outcome) ? outcome : right({ verdict: 'holds', deadState: outcome.right });
  } else if (goal.kind === 'minimal' && evidence.rule === 'twins') return twins(goal.automaton, evidence, context);
  return reject('evidence-fits', `evidence of kind ${evidence.rule} cannot settle a goal of kind ${goal.kind}`);
}
