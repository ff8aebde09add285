// SPEC.md sections 5, 7 and 8.
import {
  A,
  C,
  a,
  ab,
  all,
  alt,
  and,
  automaton,
  b,
  cat,
  eps,
  equal,
  inspection,
  noPairs,
  not,
  proves,
  provesAll,
  refinement,
  refutes,
  refutesSome,
  relation,
  star,
  twins,
  whole,
  word,
} from './notation.js';

const words = [
  [
    'word-through-booleans',
    proves(['match', alt(b, and(ab, not(b))), 'a', inspection]),
    {
      'one-part-of-an-and': ['verdict', proves(['match', alt(b, and(ab, not(a))), 'a', inspection])],
    },
  ],
  [
    'word-for-equiv',
    refutesSome([
      ['equiv', a, ab, word('b')],
      ['equiv', ab, a, word('b')],
    ]),
    {
      'both-accept': ['counterexample', refutes(['equiv', a, ab, word('a')])],
      'neither-accepts': ['counterexample', refutes(['equiv', a, ab, word('')])],
    },
  ],
  [
    'word-for-subset',
    refutes(['subset', ab, a, word('b')]),
    {
      'only-the-right-accepts': ['counterexample', refutes(['subset', a, ab, word('b')])],
      'both-accept': ['counterexample', refutes(['subset', ab, a, word('a')])],
      'neither-accepts': ['counterexample', refutes(['subset', ab, a, word('bb')])],
    },
  ],
  [
    'word-for-disjoint',
    refutes(['disjoint', a, ab, word('a')]),
    {
      'only-the-left-accepts': ['counterexample', refutes(['disjoint', ab, a, word('b')])],
      'only-the-right-accepts': ['counterexample', refutes(['disjoint', a, ab, word('b')])],
    },
  ],
  [
    'word-for-empty',
    refutes(['empty', cat(a, b), word('ab')]),
    {
      reversed: ['counterexample', refutes(['empty', cat(a, b), word('ba')])],
      'too-long': ['counterexample', refutes(['empty', cat(a, b), word('abb')])],
    },
  ],
  [
    'empty-word',
    refutes(['empty', all, word('')], { alphabet: [] }),
    {
      'letter-of-no-alphabet': ['word-letters', refutes(['empty', all, word('a')], { alphabet: [] })],
    },
  ],
  [
    'word-letters',
    refutes(['empty', all, word('ac')], { alphabet: [A, A, C, C] }),
    {
      first: ['word-letters', refutes(['empty', all, word('ba')], { alphabet: [A, A, C, C] })],
      last: ['word-letters', refutes(['empty', all, word('acd')], { alphabet: [A, A, C, C] })],
    },
  ],
  [
    'match',
    proves(['match', star(a), 'aa', inspection]),
    {
      'other-word': ['verdict', proves(['match', star(a), 'ab', inspection])],
      'stray-letter': ['word-letters', proves(['match', all, 'c', inspection])],
    },
  ],
  [
    'no-match',
    refutes(['match', star(a), 'ab', inspection]),
    {
      'other-word': ['verdict', refutes(['match', star(a), 'aa', inspection])],
    },
  ],
];

const of = (...definition) => ({ automata: [automaton(...definition)] });
const minimal = (splitters, ...definition) => proves(['minimal', 0, refinement(...splitters)], of(...definition));

/** Each is one step from the DFA `0a1 1a1`. */
const nondeterministic = {
  'no-start': [2, [], [1], '0a1 1a1'],
  'two-starts': [2, [0, 1], [1], '0a1 1a1'],
  'epsilon-move': [2, [0], [1], '0a1 1a1 1-1'],
  choice: [2, [0], [1], '0a1 1a1 1a0'],
  'choice-in-an-overlap': [2, [0], [1], '0ab1 1a1 0b0'],
};
const forEachOf = (table, twin) => Object.fromEntries(Object.entries(table).map(([name, each]) => [name, twin(each)]));
const { 'no-start': noStart, ...started } = nondeterministic;

const chain = [4, [0], [3], '0a1 1a2 2a3'];
const withDead = [4, [0], [2], '0a1 1a2 0b3 3ab3'];
const cycle = [2, [0], [0, 1], '0a1 1a0'];
const sameLanguage = (direction) => relation([equal([0], [1], [a, 0, 3])], [0, 3], direction);
const second = { automata: [automaton(...chain), automaton(...cycle)] };

const automata = [
  // Repeated starts and edges, a choice outside the alphabet and an unreachable state are all allowed.
  [
    'deterministic',
    proves(['deterministic', 0, inspection], of(3, [0, 0], [1], '0a1 0ab1 1c0 1c1 1a0')),
    {
      ...forEachOf(nondeterministic, (each) => ['verdict', proves(['deterministic', 0, inspection], of(...each))]),
      'no-state': ['verdict', proves(['deterministic', 0, inspection], of(0, [], [], ''))],
      'unreachable-choice': ['verdict', proves(['deterministic', 0, inspection], of(2, [0], [], '1a0 1a1'))],
    },
  ],
  [
    'not-deterministic',
    refutes(['deterministic', 0, inspection], of(...noStart)),
    {
      'only-unreachable': ['verdict', refutes(['deterministic', 0, inspection], of(2, [0], [], ''))],
    },
  ],
  [
    'minimal',
    minimal([], 2, [0], [1, 1], '0a1 1a1'),
    {
      ...forEachOf(started, (each) => ['deterministic', minimal([], ...each)]),
      'no-state': ['deterministic', minimal([], 0, [], [], '')],
      'unreachable-loop': ['reachable', minimal([], 2, [1], [1], '0b0 0a1 1a1')],
      unreachable: ['reachable', minimal([], 2, [1], [1], '0a1 1a1')],
      'reached-outside-the-alphabet': ['reachable', minimal([], 2, [0], [1], '0c1 1a1')],
    },
  ],
  [
    'trace',
    minimal([3, 2], ...chain),
    {
      empty: ['singletons', minimal([], ...chain)],
      short: ['singletons', minimal([3], ...chain)],
      'going-nowhere': ['singletons', minimal([3, 3, 3], ...chain)],
      'missing-state': ['splitter', minimal([3, 2, 4], ...chain)],
      'equivalent-states': ['singletons', minimal([0, 1], ...cycle)],
    },
  ],
  [
    'letter-by-letter',
    minimal([2], 3, [0], [2], '0a2 0b1 1b2'),
    {
      'same-letter': ['singletons', minimal([2], 3, [0], [2], '0a2 0b1 1a2')],
      'outside-the-alphabet': ['singletons', minimal([2], 3, [0], [2], '0a2 0b1 1a2 1c2')],
      'repeated-edge': ['singletons', minimal([2], 3, [0], [2], '0a2 0a2 0b1 1a2')],
    },
  ],
  // Splitting on a parts the block {0, 1, 2}, and splitting on b must still use all of it.
  [
    'block-is-fixed',
    minimal([0], 4, [0], [3], '0a1 0b2 1a3 1b1 2a3'),
    {
      'twins-in-the-block': ['singletons', minimal([0, 1, 2, 3], 4, [0], [3], '0a1 0b2 1a3 1b1 2a3 2b2')],
    },
  ],
  [
    'dead-state',
    minimal([2], ...withDead),
    {
      'as-a-splitter': ['splitter', minimal([2, 3], ...withDead)],
      'parting-twins': ['splitter', minimal([2], 3, [0], [0, 1], '0a1 1a0 0b2')],
      'two-dead-states': ['singletons', minimal([0], 3, [0], [0], '0a1 1a2')],
      'alive-outside-the-alphabet': ['singletons', minimal([0], 3, [0], [0], '0a1 0b2 1c0')],
    },
  ],
  ['empty-language', minimal([], 1, [0], [], '0a0'), { 'two-states': ['singletons', minimal([], 2, [0], [], '0a1')] }],
  [
    'defect',
    refutesSome(
      [0, 1].map((index) => ['minimal', index, inspection]),
      { automata: [automaton(...nondeterministic.choice), automaton(2, [0], [], '')] },
    ),
    {
      'none-to-see': ['defect', refutes(['minimal', 0, inspection], of(...cycle))],
    },
  ],
  [
    'twins',
    refutes(['minimal', 0, twins(1, 0, sameLanguage())], of(...cycle)),
    {
      'one-state': ['twins-distinct', refutes(['minimal', 0, twins(1, 1, noPairs)], of(...cycle))],
      backward: ['twins-forward', refutes(['minimal', 0, twins(1, 0, sameLanguage('backward'))], of(...cycle))],
      'no-proof': ['conclusion', refutes(['minimal', 0, twins(1, 0, noPairs)], of(...cycle))],
      'inclusion-only': [
        'conclusion',
        refutes(['minimal', 0, twins(1, 0, relation([equal([0], [1], [a, 0, 3])], [0, 1]))], of(...cycle)),
      ],
      'different-states': [
        'acceptance',
        refutes(['minimal', 0, twins(1, 0, sameLanguage())], of(2, [0], [0], '0a1 1a0')),
      ],
    },
  ],
  [
    'twins-in-a-second-automaton',
    refutes(['minimal', 1, twins(0, 1, relation([equal([4], [5], [a, 0, 3])], [0, 3]))], second),
    {
      'of-another-automaton': [
        'twins-distinct',
        refutes(['minimal', 0, twins(4, 5, relation([equal([4], [5], [a, 0, 3])], [0, 3]))], second),
      ],
      'across-automata': [
        'twins-distinct',
        refutes(['minimal', 0, twins(0, 1, sameLanguage())], {
          automata: [0, 1].map(() => automaton(1, [0], [0], '0a0')),
        }),
      ],
    },
  ],
];

const oneState = of(1, [0], [0], '');
const goals = {
  equiv: [whole(0), whole(0)],
  subset: [eps, eps],
  disjoint: [eps, eps],
  empty: [eps],
  match: [eps, ''],
  deterministic: [0],
  minimal: [0],
};
const evidence = {
  relation: noPairs,
  word: word(''),
  inspection,
  refinement: refinement(),
  twins: twins(0, 1, noPairs),
};
const fitting = {
  match: ['inspection'],
  deterministic: ['inspection'],
  minimal: ['inspection', 'refinement', 'twins'],
};
const misfits = Object.entries(goals).flatMap(([kind, parts]) =>
  Object.keys(evidence)
    .filter((rule) => !(fitting[kind] ?? ['relation', 'word']).includes(rule))
    .map((rule) => [`${rule}-for-${kind}`, ['evidence-fits', proves([kind, ...parts, evidence[rule]], oneState)]]),
);
const [holding, failing] = [
  ['subset', a, a, noPairs],
  ['empty', a, word('a')],
];

const verdicts = [
  [
    'evidence-fits',
    provesAll([holding, ['deterministic', 0, inspection], ['minimal', 0, refinement()]], oneState),
    Object.fromEntries(misfits),
  ],
  [
    'all-hold',
    provesAll([holding, holding]),
    {
      'called-refuted': ['verdict', refutesSome([holding, holding])],
      'second-unproven': ['conclusion', provesAll([holding, ['subset', a, b, noPairs]])],
    },
  ],
  [
    'one-refuted',
    refutesSome([holding, failing, holding]),
    {
      'called-holds': ['verdict', provesAll([holding, failing, holding])],
      'later-goal-unproven': ['conclusion', refutesSome([failing, ['subset', a, b, noPairs]])],
    },
  ],
];

export const goalCases = [...words, ...automata, ...verdicts];
