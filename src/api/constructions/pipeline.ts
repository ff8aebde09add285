/** Construct, write, read back, and have the checker compare what was read with the input. */
import type { Claim, Goal } from '../../certificates/claims.js';
import type { Evidence, Relation } from '../../certificates/evidence.js';
import type { Automaton } from '../../certificates/terms.js';
import { construct } from '../../core/construct.js';
import type { Construction } from '../../core/construction.js';
import { countLiveStates } from '../../core/nfa/reach.js';
import { prove } from '../../core/prove.js';
import { withNewStart } from '../../core/witness/new-start.js';
import { certify, type Proof } from '../proof.js';
import type { Work } from '../work.js';
import { CONVERSION_METHODS, requireValidPlan, type Plan, type Target } from './methods.js';
import { automatonOutput, type Output, type OutputFile } from './outputs.js';
import type { Draft, Task } from './task.js';

/** A result that the checker has accepted. */
export interface Product extends Output {
  readonly proof: Proof;
  /** Dead states are not counted. */
  readonly states?: number;
}

/** A goal that must hold, with its evidence unless that is left to the general prover. */
export type Obligation = readonly [Goal, Evidence?];

/** Has the checker prove every goal. `results` are the operands that were added to the draft. */
export function discharge(
  { builder, readings, warnings }: Draft,
  results: Draft['readings'],
  obligations: readonly Obligation[],
  work: Work,
): Proof {
  const claim = builder.build(obligations.map(([goal]) => goal));
  const evidence = work.during('prove', () =>
    obligations.map(([goal, known]) => known ?? prove(claim, goal, work).evidence),
  );
  return { verified: certify(claim, 'holds', evidence, work), readings: [...readings, ...results], warnings };
}

/** A construction with its witness spelt out, so that the memory behind it can be freed. */
interface Built extends Omit<Construction, 'witness'> {
  readonly relation?: Relation;
}

export function spelledOut({ automaton, witness, splitters }: Construction, { builder, outside }: Task): Built {
  // Witnesses speak of the bare automaton, and so do not fit one that is cut down to whole characters.
  const fits = outside === undefined && builder.letters.characters === undefined;
  return { automaton, splitters, relation: fits ? witness?.() : undefined };
}

/** The witness for the automaton as it was read back. Writers keep the numbers of states, and may add a start. */
function relationFor({ automaton, relation }: Built, automata: Claim['automata']): Relation | undefined {
  const read = automata[automata.length - 1];
  if (relation === undefined || read.states === automaton.states) return relation;
  if (read.states !== automaton.states + 1 || read.initial[0] !== automaton.states) return undefined;
  const base = automata.reduce((sum, each) => sum + each.states, -read.states);
  return withNewStart(relation, base, automaton);
}

function languageGoals({ term, outside, premises = [] }: Task, result: number, relation?: Relation): Obligation[] {
  const goal: Goal = outside?.goalFor(result) ?? { kind: 'equiv', left: term, right: result };
  return [[goal, relation], ...premises.map((premise): Obligation => [premise])];
}

export function shapeGoals(to: Target, automaton: number, splitters?: Int32Array): Obligation[] {
  if (to === 'min-dfa') return [[{ kind: 'minimal', automaton }, splitters && { rule: 'refinement', splitters }]];
  return to === 'dfa' ? [[{ kind: 'deterministic', automaton }]] : [];
}

export const resultAutomaton = ({ verified: { claim } }: Proof): Automaton => claim.automata[claim.automata.length - 1];

export function deliver(task: Task, built: Built, to: Target, work: Work, file?: OutputFile): Product {
  const { builder } = task;
  const output = work.during('read', () => automatonOutput(built.automaton, builder.letters.symbols, file, work));
  const result = builder.add(output.reading, true);
  const obligations = [
    ...languageGoals(task, result, relationFor(built, builder.automata)),
    ...shapeGoals(to, builder.automata.length - 1, built.splitters),
  ];
  const proof = discharge(task, [output.reading], obligations, work);
  const dead = proof.verified.findings.at(-1)?.deadState;
  const automaton = resultAutomaton(proof);
  const states = dead === undefined ? countLiveStates(automaton) : automaton.states - (dead === -1 ? 0 : 1);
  return { ...output, proof, states };
}

export function produce(task: Task, plan: Plan, work: Work, file?: OutputFile): Product {
  requireValidPlan(plan);
  const subject = task.outside?.subject ?? task.builder.build([]);
  const method = plan.method ?? CONVERSION_METHODS[plan.to][0];
  const built = work.during('prove', () => spelledOut(construct(subject, task.term, method, work), task));
  return deliver(task, built, plan.to, work, file);
}
