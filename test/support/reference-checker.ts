/**
 * A second checker, which follows the text of SPEC.md and is as slow as that makes it. It imports nothing from src,
 * and goes on after a fault, so it finds every condition that a certificate breaks.
 */
import { allRanges, chunks, demandReferences, hasShape, parsed } from './reference-format.js';
import {
  ALL,
  and,
  derive,
  holds,
  inRanges,
  members,
  normalForms,
  nullable,
  statesOf,
  VOID,
} from './reference-terms.js';

/** Every letter of a small alphabet; of a large one, those at or beside a bound of any ranges. */
function lettersOf(certificate) {
  const { alphabet } = certificate.claim;
  const small = chunks(alphabet, 2).every(([low, high]) => high - low < 30);
  const candidates = small
    ? chunks(alphabet, 2).flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, at) => low + at))
    : allRanges(certificate).flatMap((ranges) => ranges.flatMap((bound) => [bound, bound + 1]));
  return [...new Set(candidates)].filter((letter) => inRanges(alphabet, letter));
}

export function mirrored(claim) {
  const opposite = { ahead: 'behind', behind: 'ahead' };
  const terms = claim.terms.map(([operator, ...rest]) =>
    operator === 'cat' ? ['cat', rest[0].toReversed()] : [opposite[operator] ?? operator, ...rest],
  );
  const turn = (each) => ({ ...each, initial: each.accepting, accepting: each.initial, from: each.to, to: each.from });
  return { ...claim, terms, automata: claim.automata.map(turn) };
}

/** The two sides that a relation for the goal must relate. */
export function sidesOf({ kind, left, right, term }, { terms, automata }) {
  const forms = normalForms(terms, [], automata);
  if (kind === 'empty') return [forms[term], VOID];
  return kind === 'disjoint' ? [and([forms[left], forms[right]]), VOID] : [forms[left], forms[right]];
}

function demandRelation(relation, [l, r], isEquivalence, automata, { letters, demand }) {
  const forms = normalForms(relation.terms, statesOf(automata).flat(), automata);
  const setAt = (index) => relation.sets[index].map((term) => forms[term]);
  const pairs = relation.left.map((left, at) => [setAt(left), setAt(relation.right[at]), relation.symmetric[at] === 1]);
  const covers = (T, U) => holds(T, ALL) || U.every((term) => holds(T, term));
  const leads = (hints, way, V, U) => {
    const T = [...V];
    for (const [pair] of hints.filter(([, ways]) => ways === way || ways === 3)) {
      const [X, Y, symmetric] = pairs[pair];
      if (covers(T, Y)) T.push(...X);
      else if (symmetric && covers(T, X)) T.push(...Y);
      else return false;
    }
    return covers(T, U);
  };
  const conclusion = chunks(relation.conclusion, 2);
  demand('conclusion', leads(conclusion, 1, members(r), members(l)));
  demand('conclusion', !isEquivalence || leads(conclusion, 2, members(l), members(r)));
  pairs.forEach(([X, Y, symmetric], pair) => {
    demand('acceptance', !X.some(nullable) || Y.some(nullable));
    demand('acceptance', !symmetric || !Y.some(nullable) || X.some(nullable));
    for (const letter of letters) {
      const [dX, dY] = [X, Y].map((set) => set.flatMap((term) => members(derive(term, letter))));
      const triples = chunks(relation.hints[pair], 3).filter(([label]) => inRanges(relation.labels[label], letter));
      const hints = triples.map((triple) => triple.slice(1));
      demand('step', dX.length === 0 || leads(hints, 1, dY, dX));
      demand('step', !symmetric || dY.length === 0 || leads(hints, 2, dX, dY));
    }
  });
}

/** Section 7.1. */
function inspect({ states, initial, accepting, labels, from, label, to }, letters) {
  const all = Array.from({ length: states }, (_, state) => state);
  const reads = (edge, letter) => label[edge] !== -1 && inRanges(labels[label[edge]], letter);
  const targets = (state, letter) => to.filter((_, edge) => from[edge] === state && reads(edge, letter));
  const reach = (start) => {
    const reached = new Set(start);
    const isTaken = (edge) => label[edge] === -1 || letters.some((letter) => reads(edge, letter));
    for (const state of reached) to.forEach((next, edge) => from[edge] === state && isTaken(edge) && reached.add(next));
    return reached;
  };
  const hasChoice = all.some((state) => letters.some((letter) => new Set(targets(state, letter)).size > 1));
  return {
    all,
    targets,
    deterministic: new Set(initial).size === 1 && !label.includes(-1) && !hasChoice,
    reachable: reach(initial).size === states,
    isDead: (state) => !accepting.some((final) => reach([state]).has(final)),
  };
}

function demandRefinement({ splitters }, automaton, { letters, demand }) {
  const { all, targets, deterministic, reachable, isDead } = inspect(automaton, letters);
  demand('deterministic', deterministic);
  demand('reachable', reachable);
  let blocks = all.map((state) => (isDead(state) ? 'dead' : String(automaton.accepting.includes(state))));
  for (const splitter of splitters) {
    demand('splitter', splitter < all.length && !isDead(splitter));
    const block = all.filter((state) => blocks[state] === blocks[splitter]);
    const enters = (state) => letters.map((letter) => +targets(state, letter).some((next) => block.includes(next)));
    blocks = blocks.map((name, state) => `${name} ${enters(state)}`);
  }
  demand('singletons', new Set(blocks).size === all.length);
}

/** Whether the evidence says that the goal holds; undefined if it does not fit. */
function settle(goal, evidence, claim, context) {
  const { letters, demand } = context;
  const automaton = claim.automata[goal.automaton];
  const run = (term, word) => {
    demand(
      'word-letters',
      word.every((letter) => inRanges(claim.alphabet, letter)),
    );
    return nullable(
      word.reduce((rest, letter) => derive(rest, letter), normalForms(claim.terms, [], claim.automata)[term]),
    );
  };
  const isAboutLanguages = ['equiv', 'subset', 'disjoint', 'empty'].includes(goal.kind);
  switch (`${isAboutLanguages ? 'languages' : goal.kind} ${evidence.rule}`) {
    case 'languages relation': {
      const seen = evidence.direction === 'backward' ? mirrored(claim) : claim;
      demandRelation(evidence, sidesOf(goal, seen), goal.kind === 'equiv', seen.automata, context);
      return true;
    }
    case 'languages word': {
      const [left, right] = [goal.left ?? goal.term, goal.right ?? goal.term].map((term) => run(term, evidence.word));
      demand('counterexample', { equiv: left !== right, subset: left && !right }[goal.kind] ?? (left && right));
      return false;
    }
    case 'match inspection':
      return run(goal.term, goal.word);
    case 'deterministic inspection':
      return inspect(automaton, letters).deterministic;
    case 'minimal refinement':
      demandRefinement(evidence, automaton, context);
      return true;
    case 'minimal inspection': {
      const { deterministic, reachable } = inspect(automaton, letters);
      demand('defect', !deterministic || !reachable);
      return false;
    }
    case 'minimal twins': {
      const twins = [evidence.first, evidence.second].map((state) => statesOf(claim.automata)[goal.automaton][state]);
      demand('twins-distinct', evidence.first !== evidence.second && !twins.includes(undefined));
      demand('twins-forward', evidence.relation.direction === 'forward');
      if (!twins.includes(undefined)) demandRelation(evidence.relation, twins, true, claim.automata, context);
      return false;
    }
  }
  demand('evidence-fits', false);
  return undefined;
}

/** The conditions that the certificate breaks, in the first of sections 4.1, 4.2, 4.3 and 5 to 8 where it breaks any. */
export function brokenConditions(input) {
  const certificate = typeof input === 'string' || input instanceof Uint8Array ? parsed(input) : input;
  if (certificate === undefined) return ['json'];
  if (!hasShape(certificate)) return ['shape'];
  const broken = new Set();
  const demand = (condition, isMet) => isMet || broken.add(condition);
  demandReferences(certificate, demand);
  if (broken.size > 0) return [...broken];
  const { claim, evidence, verdict } = certificate;
  const context = { letters: lettersOf(certificate), demand };
  const findings = claim.goals.map((goal, at) => settle(goal, evidence[at], claim, context));
  demand('verdict', findings.includes(undefined) || verdict === (findings.includes(false) ? 'refuted' : 'holds'));
  return [...broken];
}
