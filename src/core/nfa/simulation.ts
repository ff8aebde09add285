/** The quotient of an NFA by simulation equivalence: states that can each answer every move of the other are one. */
import type { Automaton } from '../../certificates/terms.js';
import { AutomatonBuilder } from '../../support/automaton-builder.js';
import { IntList } from '../../support/int-list.js';
import { unite } from '../../support/ranges.js';
import { EMPTY_SET } from '../collections/set-pool.js';
import type { Space } from '../space/space.js';
import { reversed } from '../space/state-graph.js';
import { NO_MEANING, type Annotated, type Reason } from '../witness/stands-for.js';
import { antimirov } from './antimirov.js';
import { renamed } from './rewrite.js';
import { trim } from './trim.js';

type Simulated = (smaller: number, larger: number) => boolean;

const [UNREFUTED, REFUTED, PROPAGATED] = [0, 1, 2];

/** For each state and letter class, where the edges lead. */
function successorsOf({ states, labels, from, label, to }: Automaton, space: Space): Map<number, number[]>[] {
  const classes = labels.map((ranges) => space.alphabet.classesIn(ranges));
  const successors = Array.from({ length: states }, () => new Map<number, number[]>());
  from.forEach((state, edge) => {
    space.meter.tick(10 * classes[label[edge]].length);
    for (const each of classes[label[edge]]) {
      if (successors[state].get(each)?.push(to[edge]) === undefined) successors[state].set(each, [to[edge]]);
    }
  });
  return successors;
}

/** The greatest simulation: a refuted pair refutes the pairs before it that have no other answer left. */
function greatestSimulation(automaton: Automaton, space: Space): Simulated {
  const { states } = automaton;
  const { meter } = space;
  meter.reserve(states * states);
  const table = new Uint8Array(states * states);
  const [after, before] = [successorsOf(automaton, space), successorsOf(reversed(automaton), space)];
  const simulated: Simulated = (smaller, larger) => table[smaller * states + larger] === UNREFUTED;

  // One bit for acceptance, and one for each class that the state can read.
  const abilities = after.map((moves) => [...moves.keys()].reduce((mask, each) => mask | (2n << BigInt(each)), 0n));
  for (const state of automaton.accepting) abilities[state] |= 1n;
  abilities.forEach((needed, smaller) => {
    meter.tick(4 * states);
    abilities.forEach((had, larger) => (needed & had) === needed || (table[smaller * states + larger] = REFUTED));
  });

  const pending = new IntList();
  function propagate(smaller: number, larger: number): void {
    table[smaller * states + larger] = PROPAGATED;
    for (const [each, challengers] of before[smaller]) {
      for (const defender of before[larger].get(each) ?? []) {
        const answers = after[defender].get(each) ?? [];
        meter.tick(answers.length + challengers.length);
        if (answers.some((answer) => simulated(smaller, answer))) continue;
        for (const challenger of challengers) {
          if (!simulated(challenger, defender)) continue;
          table[challenger * states + defender] = PROPAGATED;
          pending.push(defender);
          pending.push(challenger);
        }
      }
    }
  }
  for (let pair = 0; pair < table.length; pair++) {
    meter.tick(2);
    if (table[pair] === REFUTED) propagate(Math.floor(pair / states), pair % states);
    while (pending.length > 0) propagate(pending.items[--pending.length], pending.items[--pending.length]);
  }
  return simulated;
}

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

/** The simulation on the useful states of the ε-free NFA of some terms. Its reasons are single terms that simulate. */
function simulationOn(terms: Iterable<number>, space: Space): Annotated & { simulated: Simulated; reason: Reason } {
  const { sets } = space;
  const starts = Array.from(terms, (term) => sets.singleton(term));
  const { automaton, meanings } = trim(antimirov(space, starts));
  const simulated = greatestSimulation(automaton, space);
  const stateOfTerm = new Map(Array.from(meanings, (set, state) => [sets.membersOf(set)[0], state]));
  function reason(term: number, set: number): number {
    const smaller = stateOfTerm.get(term);
    if (smaller === undefined) return EMPTY_SET;
    const answers = Array.from(sets.membersOf(set), (member) => stateOfTerm.get(member));
    const larger = answers.find((answer) => answer !== undefined && simulated(smaller, answer));
    return larger === undefined ? set : meanings[larger];
  }
  return { automaton, meanings, simulated, reason };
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

const LEMMAS_PER_STATE = 16;

/**
 * For an NFA of a standard regex. In a count of a nullable body, as in (a?){9}, its runs may skip rounds that the
 * derivatives do not, and lemmas against whole sets then follow the subset automaton. Once they are many, the
 * simulation between the terms cuts them short.
 */
export function withFewLemmas(result: Annotated, space: Space): Annotated {
  const meant = result.meanings.filter((set) => set !== NO_MEANING);
  let bySimulation: Reason | undefined;
  const reason: Reason = (term, set, lemmas) => {
    if (lemmas <= LEMMAS_PER_STATE * meant.length) return set;
    bySimulation ??= simulationOn(new Set([...meant].flatMap((each) => [...space.sets.membersOf(each)])), space).reason;
    return bySimulation(term, set, lemmas);
  };
  return { ...result, reason };
}
