/** The quotient of an NFA by simulation equivalence: states that can each answer every move of the other are one. */
import type { Automaton } from '../../certificates/terms.js';
import { AutomatonBuilder } from '../../support/automaton-builder.js';
import { unite } from '../../support/ranges.js';
import type { Space } from '../space/space.js';
import type { Annotated } from '../witness/stands-for.js';
import { renamed } from './rewrite.js';
import { simulationOn } from './simulation.js';

/** The same automaton with one edge between any two states. It has no ε-moves. */
function withEdgesMerged(automaton: Automaton): Automaton {
  const { states, initial, accepting, labels, from, label, to } = automaton;
  const parallel = new Map<number, Set<number>>();
  from.forEach((state, edge) => {
    const ends = state * states + to[edge];
    parallel.set(ends, (parallel.get(ends) ?? new Set<number>()).add(label[edge]));
  });
  const builder = new AutomatonBuilder();
  builder.states = states;
  for (const [ends, each] of parallel) {
    const letters = unite(Array.from(each, (number) => labels[number]));
    builder.addEdge(Math.floor(ends / states), builder.labelFor(letters), ends % states);
  }
  return { ...builder.build(), initial, accepting };
}

/** A block stands for its first state. */
export function simulationQuotient(space: Space, start: number): Annotated {
  const { automaton, meanings, simulated, reason } = simulationOn(space.sets.membersOf(start), space);
  const leaders: number[] = [];
  const image = meanings.map((_, state) => {
    const block = leaders.findIndex((leader) => simulated(state, leader) && simulated(leader, state));
    return block === -1 ? leaders.push(state) - 1 : block;
  });
  return {
    automaton: withEdgesMerged(renamed(automaton, image, leaders.length)),
    meanings: Int32Array.from(leaders, (leader) => meanings[leader]),
    reason,
  };
}
