/** SPEC.md section 7.2: a trace of splits proves that no two states of a DFA have the same language. */
import { right } from 'fp-ts/lib/Either.js';
import type { Refinement } from '../certificates/evidence.js';
import type { Automaton, Ranges } from '../certificates/terms.js';
import type { Account } from './budget.js';
import { Bag, Buckets } from './collections.js';
import { defectOf, reachable } from './dfa.js';
import { graphOf, mirror } from './graph.js';
import { letterClasses } from './letters.js';
import { reject, type Checked } from './outcome.js';

/** Returns the dead state, or −1 if there is none. */
export function refinement(trace: Refinement, dfa: Automaton, alphabet: Ranges, account: Account): Checked<number> {
  const classes = letterClasses(alphabet, dfa.labels, account);
  const defect = defectOf(dfa, classes, account);
  if (defect?.kind === 'unreachable') return reject('reachable', `state ${defect.state} is unreachable`);
  if (defect !== undefined) return reject('deterministic', 'the automaton is not a DFA');

  // Block b is states[start[b] .. end[b]). While a set splits it, its first chosen[b] states are in that set.
  const [states, place, blockOf, start, end, chosen] = [1, 2, 3, 4, 5, 6].map(() => account.integers(dfa.states));
  for (let state = 0; state < dfa.states; state++) states[state] = place[state] = state;
  end[0] = dfa.states;
  let blocks = 1;
  const touched = new Bag();

  /** Splits every block into the states that are in `set` and those that are not. */
  function split(set: Bag): void {
    touched.size = 0;
    for (let at = 0; at < set.size; at++) {
      const state = set.items[at];
      const block = blockOf[state];
      if (end[block] - start[block] === 1) continue;
      const free = start[block] + chosen[block];
      if (place[state] < free) continue;
      if (chosen[block]++ === 0) touched.add(block);
      states[place[state]] = states[free];
      place[states[free]] = place[state];
      states[free] = state;
      place[state] = free;
    }
    for (let at = 0; at < touched.size; at++) {
      const block = touched.items[at];
      const border = start[block] + chosen[block];
      chosen[block] = 0;
      if (border === end[block]) continue;
      start[blocks] = start[block];
      end[blocks] = start[block] = border;
      for (let moved = start[blocks]; moved < border; moved++) blockOf[states[moved]] = blocks;
      blocks++;
    }
  }

  const backward = graphOf([mirror(dfa)], account);
  const [{ first, label, target: source }, live] = [backward, reachable(backward, classes, account)];
  // The dead states get a block that no step may use: a move into one says no more than a missing move.
  if (live.includes(0)) split(new Bag([...states.filter((state) => live[state] === 0)]));
  split(new Bag([...dfa.accepting]));

  const sources = new Buckets(classes.letters.length, account);
  for (let step = 0; step < trace.splitters.length; step++) {
    if (live[trace.splitters[step]] !== 1) return reject('splitter', `step ${step} names a missing or dead state`);
    const block = blockOf[trace.splitters[step]];
    sources.clear();
    for (let at = start[block]; at < end[block]; at++) {
      account.spend(1 + first[states[at] + 1] - first[states[at]]);
      for (let edge = first[states[at]]; edge < first[states[at] + 1]; edge++) {
        sources.add(classes.ofLabel[label[edge]], source[edge]);
      }
    }
    for (let at = 0; at < sources.used.size; at++) split(sources.bags[sources.used.items[at]]);
  }
  if (blocks < dfa.states) return reject('singletons', `the trace ends with ${blocks} blocks for ${dfa.states} states`);
  return right(live.indexOf(0));
}
