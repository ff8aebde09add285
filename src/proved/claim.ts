/** A decoded claim as the value that coq/Spec.v speaks of. Trusted: it copies field by field, and decides nothing. */
import type { Claim, Goal } from '../certificates/claims.js';
import { EPSILON, type Automaton, type Ranges, type Term } from '../certificates/terms.js';
import { make, type Ranges as CoqRanges, type Value } from './extracted.js';
import { listOf, mapped, type ToNumber } from './values.js';

export const rangesOf = (bounds: Ranges, number: ToNumber): CoqRanges =>
  listOf(bounds.length / 2, (at) => make.Pair(number(bounds[2 * at]), number(bounds[2 * at + 1])));

export function entryOf(term: Term, number: ToNumber): Value<'entry'> {
  switch (term[0]) {
    case 'eps':
      return make.EEps;
    case 'class':
      return make.EClass(rangesOf(term[1], number));
    case 'alt':
      return make.EAlt(mapped(term[1], number));
    case 'and':
      return make.EAnd(mapped(term[1], number));
    case 'not':
      return make.ENot(number(term[1]));
    case 'cat':
      return make.ECat(mapped(term[1], number));
    case 'repeat':
      return make.ERepeat(number(term[1]), number(term[2]), term[3] === null ? null : make.Some(number(term[3])));
    case 'ahead':
      return make.EAhead(number(term[1]));
    case 'behind':
      return make.EBehind(number(term[1]));
    case 'automaton':
      return make.EAutomaton(number(term[1]));
  }
}

function automatonOf(automaton: Automaton, number: ToNumber): Value<'automaton'> {
  const { states, initial, accepting, labels, from, label, to } = automaton;
  const someLabel = labels.map((_, index) => make.Some(number(index)));
  const edge = (at: number): Value<'edge'> =>
    make.Edge(number(from[at]), label[at] === EPSILON ? null : someLabel[label[at]], number(to[at]));
  return make.Automaton(
    number(states),
    mapped(initial, number),
    mapped(accepting, number),
    mapped(labels, (ranges) => rangesOf(ranges, number)),
    listOf(from.length, edge),
  );
}

function goalOf(goal: Goal, number: ToNumber): Value<'goal'> {
  switch (goal.kind) {
    case 'equiv':
      return make.Equiv(number(goal.left), number(goal.right));
    case 'subset':
      return make.Subset(number(goal.left), number(goal.right));
    case 'disjoint':
      return make.Disjoint(number(goal.left), number(goal.right));
    case 'empty':
      return make.Empty(number(goal.term));
    case 'match':
      return make.Match(number(goal.term), mapped(goal.word, number));
    case 'deterministic':
      return make.Deterministic(number(goal.automaton));
    case 'minimal':
      return make.Minimal(number(goal.automaton));
  }
}

export const claimOf = ({ goals, alphabet, terms, automata }: Claim, number: ToNumber): Value<'claim'> =>
  make.Claim(
    mapped(goals, (goal) => goalOf(goal, number)),
    rangesOf(alphabet, number),
    mapped(terms, (term) => entryOf(term, number)),
    mapped(automata, (automaton) => automatonOf(automaton, number)),
  );
