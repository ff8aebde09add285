import type { Evidence, Relation } from '../../certificates/evidence.js';
import { EPSILON } from '../../certificates/terms.js';
import type { Meter } from '../../support/meter.js';
import { hopcroftKarpSearch } from '../search/hopcroft-karp.js';
import { StepCounter } from '../search/step-counter.js';
import { Space, type Subject } from '../space/space.js';
import { hopcroft } from './hopcroft.js';
import { powerset } from './powerset.js';

function isDeterministic(space: Space, base: number, states: number): boolean {
  for (let state = base; state < base + states; state++) {
    const at = space.movesOfSet(space.sets.singleton(state));
    const moves = space.setMoves.items;
    for (let move = 0; move < moves[at]; move++) if (space.sets.sizeOf(moves[at + 2 + 2 * move]) > 1) return false;
  }
  return true;
}

function equivalence(space: Space, left: number, right: number): Relation {
  const { value } = new StepCounter(space.meter).run(
    hopcroftKarpSearch({ space, left, right, symmetric: true }),
    Infinity,
  );
  if (value?.rule !== 'relation') throw new Error('two states of one block were told apart');
  return value;
}

/** Evidence for or against the claim that an automaton is a minimal DFA. Only a refinement speaks for it. */
export function minimality(subject: Subject, index: number, meter: Meter): Evidence {
  const space = new Space(subject, 'forward', meter);
  const { states, label } = subject.automata[index];
  const base = space.store.graph.bases[index];
  const start = space.sets.of(space.store.graph.starts[index]);
  if (space.sets.sizeOf(start) !== 1 || label.includes(EPSILON) || !isDeterministic(space, base, states))
    return { rule: 'inspection' };
  const { dfa, subsets } = powerset(space, start);
  if (dfa.states < states) return { rule: 'inspection' };

  const original = (state: number): number => space.sets.members.items[space.sets.offsets.items[subsets[state]]] - base;
  const { blockOf, splitters } = hopcroft(dfa, space);
  const firstOfBlock = new Int32Array(states + 1).fill(-1);
  for (let state = 0; state < states; state++) {
    const twin = firstOfBlock[blockOf[state] + 1];
    if (twin !== -1) {
      return {
        rule: 'twins',
        first: original(twin),
        second: original(state),
        relation: equivalence(space, subsets[twin], subsets[state]),
      };
    }
    firstOfBlock[blockOf[state] + 1] = state;
  }
  return { rule: 'refinement', splitters: splitters.map(original) };
}
