/** The states and edges of several automata as one graph, indexed by source. */
import { EPSILON, type Automaton, type Ranges } from '../certificates/terms.js';
import type { Account } from './budget.js';
import { Marks, type Bag } from './collections.js';
import { separate, union } from './letters.js';

/** SPEC.md section 6.4. */
export function mirror(automaton: Automaton): Automaton {
  const { initial, accepting, from, to } = automaton;
  return { ...automaton, initial: accepting, accepting: initial, from: to, to: from };
}

/** With fewer edges to a state, merging rarely pays. It also keeps the square of the states an exact number. */
const DENSE = 24;

/** The same moves on fewer edges: labels that join the very same states become one. */
export function merged(automaton: Automaton, account: Account): Automaton {
  const { states, labels, from, label, to } = automaton;
  if (from.length <= DENSE * states || label.includes(EPSILON)) return automaton;
  account.allocate(48 * from.length);
  const labelsByEnds = new Map<number, number[]>();
  for (let edge = 0; edge < from.length; edge++) {
    const ends = from[edge] * states + to[edge];
    if (labelsByEnds.get(ends)?.push(label[edge]) === undefined) labelsByEnds.set(ends, [label[edge]]);
  }
  const { groups, ledBy } = separate(labels.length, [...labelsByEnds.values()], account);
  const kept: number[] = [];
  for (let edge = 0; edge < from.length; edge++) if (ledBy[label[edge]] !== -1) kept.push(edge);
  const [sources, targets, own] = [from, to, label].map((column) => new Int32Array(kept).map((edge) => column[edge]));
  const unions = groups.map((group) => union(group.map((each) => labels[each])));
  return { ...automaton, labels: unions, from: sources, label: own.map((each) => ledBy[each]), to: targets };
}

export interface Graph {
  readonly states: number;
  /** For each automaton, the number that its state 0 has here. */
  readonly offsets: readonly number[];
  readonly initial: readonly (readonly number[])[];
  readonly accepting: Uint8Array;
  readonly labels: readonly Ranges[];
  /** The edges out of state q are those from `first[q]` up to `first[q + 1]`. */
  readonly first: Int32Array;
  readonly label: Int32Array;
  readonly target: Int32Array;
  /** Adds to the bag every state that ε-moves reach from its states. Other terms in it are left alone. */
  readonly close: (bag: Bag) => Bag;
}

export function graphOf(automata: readonly Automaton[], account: Account): Graph {
  let states = 0;
  const offsets = automata.map((automaton) => (states += automaton.states) - automaton.states);
  const [first, accepting] = [account.integers(states + 1), account.flags(states)];
  automata.forEach((automaton, index) => {
    const [offset, { from }] = [offsets[index], automaton];
    account.allocate(8 * (16 + automaton.initial.length + automaton.accepting.length + automaton.labels.length));
    automaton.accepting.forEach((state) => (accepting[offset + state] = 1));
    for (let edge = 0; edge < from.length; edge++) first[offset + from[edge]]++;
  });
  // A counting sort: first[q] now becomes the end of q's edges, and filing them moves it to their start.
  for (let state = 1; state <= states; state++) first[state] += first[state - 1];
  const [label, target] = [account.integers(first[states]), account.integers(first[states])];
  const labels: Ranges[] = [];
  automata.forEach((automaton, index) => {
    const [offset, { from, label: ownLabel, to }] = [offsets[index], automaton];
    for (let edge = from.length - 1; edge >= 0; edge--) {
      const slot = --first[offset + from[edge]];
      label[slot] = ownLabel[edge] === EPSILON ? EPSILON : labels.length + ownLabel[edge];
      target[slot] = offset + to[edge];
    }
    for (const ranges of automaton.labels) labels.push(ranges);
  });

  const [hasEpsilon, seen] = [label.includes(EPSILON), new Marks(account)];
  function close(bag: Bag): Bag {
    seen.clear();
    for (let at = 0; hasEpsilon && at < bag.size; at++) {
      const state = bag.items[at];
      if (state >= states) continue;
      account.spend(1 + first[state + 1] - first[state]);
      for (let edge = first[state]; edge < first[state + 1]; edge++) {
        if (label[edge] === EPSILON && seen.add(target[edge])) bag.add(target[edge]);
      }
    }
    return bag;
  }

  const initial = automata.map((automaton, index) => [...automaton.initial].map((state) => offsets[index] + state));
  return { states, offsets, initial, accepting, labels, first, label, target, close };
}
