/** SPEC.md section 7.1: what the checker finds out about one automaton by looking at it. */
import { EPSILON, type Automaton } from '../certificates/terms.js';
import type { Account } from './budget.js';
import { graphOf, type Graph } from './graph.js';
import type { LetterClasses } from './letters.js';

/** Why an automaton is not a DFA, or not a minimal one. */
export type Defect =
  | { readonly kind: 'starts' }
  | { readonly kind: 'epsilon' | 'unreachable'; readonly state: number }
  | { readonly kind: 'choice'; readonly state: number; readonly letter: number }
  | { readonly kind: 'twins'; readonly state: number; readonly other: number };

function nondeterminism(graph: Graph, classes: LetterClasses, account: Account): Defect | undefined {
  const { states, initial, first, label, target } = graph;
  if (new Set(initial[0]).size !== 1) return { kind: 'starts' };
  // For each class: the last state with an edge on it, counted from 1, and where that edge leads.
  const [lastSource, lastTarget] = [account.integers(classes.letters.length), account.integers(classes.letters.length)];
  for (let state = 0; state < states; state++) {
    for (let edge = first[state]; edge < first[state + 1]; edge++) {
      if (label[edge] === EPSILON) return { kind: 'epsilon', state };
      account.spend(classes.ofLabel[label[edge]].length);
      for (const on of classes.ofLabel[label[edge]]) {
        const isChoice = lastSource[on] === state + 1 && lastTarget[on] !== target[edge];
        if (isChoice) return { kind: 'choice', state, letter: classes.letters[on] };
        lastSource[on] = state + 1;
        lastTarget[on] = target[edge];
      }
    }
  }
  return undefined;
}

/** 1 for each state that some word leads to from an initial state. The graph has no ε-moves. */
export function reachable(graph: Graph, classes: LetterClasses, account: Account): Uint8Array {
  const { states, initial, first, label, target } = graph;
  const [reached, queue] = [account.flags(states), account.integers(states)];
  let end = 0;
  const visit = (state: number): void => {
    if (reached[state] === 0) queue[end++] = state;
    reached[state] = 1;
  };
  initial[0].forEach(visit);
  for (let at = 0; at < end; at++) {
    for (let edge = first[queue[at]]; edge < first[queue[at] + 1]; edge++) {
      if (classes.ofLabel[label[edge]].length > 0) visit(target[edge]);
    }
  }
  return reached;
}

/** The first reason why the automaton is no DFA, or else a state that no word reaches. */
export function defectOf(automaton: Automaton, classes: LetterClasses, account: Account): Defect | undefined {
  const graph = graphOf([automaton], account);
  const defect = nondeterminism(graph, classes, account);
  const state = defect === undefined ? reachable(graph, classes, account).indexOf(0) : -1;
  return state === -1 ? defect : { kind: 'unreachable', state };
}
