/** The sizes of minimal DFAs, against those that refa and dk.brics.automaton report. */
import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { corpusTable } from '../support/corpus.js';

const PEERS = ['min_dfa_states_refa', 'min_dfa_states_brics'];

function casesOf(list) {
  return corpusTable(`benchmarks/regex/${list}.expected.tsv`).flatMap((row) => {
    const states = PEERS.map((peer) => row[peer]).find((count) => /^\d+$/.test(count));
    if (states === undefined) return [];
    return {
      line: row.line,
      operand: `js:${JSON.parse(row.pattern_without_outer_anchors_json)}`,
      states: Number(states),
    };
  });
}

function disagreements(cases, route) {
  expect(cases.length).toBeGreaterThan(50);
  return cases.flatMap(({ line, operand, states }) => {
    const outcome = route(operand);
    const found = outcome.left?.message ?? outcome.right.states;
    return found === states ? [] : [{ line, states, found }];
  });
}

test.each(['regexlib', 'email'])('every minimal DFA of %s has the expected size', (list) => {
  expect(disagreements(casesOf(list), (operand) => convert(operand, { to: 'min-dfa' }))).toEqual([]);
});

const ROUTES = [
  ['nfa', 'thompson', 'moore'],
  ['nfa', 'thompson-accumulating', 'hopcroft'],
  ['nfa', 'glushkov', 'moore'],
  ['nfa', 'mirkin', 'table-filling'],
  ['nfa', 'simulation', 'hopcroft'],
  ['dfa', 'brzozowski', 'moore'],
  ['dfa', 'structural', 'table-filling'],
  ['regex', 'elimination', 'hopcroft'],
];

test.each(ROUTES.map((route, share) => [...route, share]))(
  'so has the route to %s by %s and then %s',
  (to, method, last, share) => {
    const cases = casesOf('regexlib').filter((_, at) => at % (2 * ROUTES.length) === share);
    const route = (operand) => {
      const first = convert(operand, { to, method });
      return first.left ? first : convert(first.right.regex ?? first.right.automaton, { to: 'min-dfa', method: last });
    };
    expect(disagreements(cases, route)).toEqual([]);
  },
);
