import type { Automaton } from '../../certificates/terms.js';
import { IntList } from '../../support/int-list.js';
import { reversed } from '../space/state-graph.js';

/** 1 for each state that edges lead to from an initial one, whatever their labels. */
export function reachable({ states, initial, from, to }: Automaton): Uint8Array {
  const lastEdge = new Int32Array(states).fill(-1);
  const previousEdge = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    previousEdge[edge] = lastEdge[from[edge]];
    lastEdge[from[edge]] = edge;
  }
  const [reached, queue] = [new Uint8Array(states), new IntList(states)];
  const visit = (state: number): void => {
    if (reached[state] === 0) queue.push(state);
    reached[state] = 1;
  };
  initial.forEach(visit);
  for (let at = 0; at < queue.length; at++) {
    for (let edge = lastEdge[queue.items[at]]; edge !== -1; edge = previousEdge[edge]) visit(to[edge]);
  }
  return reached;
}

/** How many states are not dead; 0 if the automaton accepts nothing. */
export function countLiveStates(automaton: Automaton): number {
  const live = reachable(reversed(automaton));
  return automaton.initial.some((state) => live[state] === 1) ? live.reduce((sum, each) => sum + each, 0) : 0;
}
