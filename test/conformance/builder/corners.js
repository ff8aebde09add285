// Places where a checker can follow the rest of the suite and still depart from SPEC.md.
import {
  A,
  a,
  ahead,
  alt,
  and,
  automaton,
  b,
  behind,
  c,
  C,
  cat,
  changed,
  eps,
  equal,
  inspection,
  none,
} from './notation.js';
import {
  letters,
  noPairs,
  star,
  whole,
  proves,
  provesAll,
  refutes,
  relation,
  repeat,
  twins,
  within,
} from './notation.js';

const word = cat(a, b);
const backward = ['subset', word, word, relation([], [], 'backward')];
const voidLeft = proves(['empty', none, relation([within([a], [a])], [])]);
const largestBound = proves(['match', repeat(a, 0, 2 ** 31 - 1), '', inspection]);

// The guard of this and is one term once it is normalised, and only then is it derived.
const look = ahead(alt(cat(a, b), cat(a, c)));
const [guarded, plain] = [cat(and(look, behind(look)), a), cat(a, ahead(alt(b, c)))];

const version2 = (certificate, question, source) => ({
  ...certificate,
  version: 2,
  claim: { ...certificate.claim, question, operands: [{ term: 0, source }] },
});
const nested = (depth) => (depth === 0 ? 'x' : [nested(depth - 1)]);
const anyData = version2(
  proves(['equiv', a, a, noPairs]),
  { kind: 'unheard of', '"': [true, 0, null, {}] },
  nested(16),
);

// So many edges that a checker may merge labels first. They come in descending order, one lies inside another, and 50 is missing.
const singles = (high, low) => Array.from({ length: high - low + 1 }, (_, at) => [high - at, high - at]);
const [loops, exits] = [
  singles(30, 1),
  [...singles(61, 51), [33, 40], ...singles(49, 32).filter(([low]) => low !== 40), [63, 63, 65, 66]],
];
const labels = [...loops, ...exits];
const crowded = {
  states: 2,
  initial: [0],
  accepting: [1],
  labels,
  from: labels.map(() => 0),
  label: [...labels.keys()],
  to: labels.map((_, at) => +(at >= loops.length)),
};
const [loop, exit] = [letters(1, 30), letters(32, 49, 51, 61, 63, 63, 65, 66)];
const loopThenExit = cat(star(loop), exit);
const dense = proves(
  [
    'equiv',
    whole(0),
    loopThenExit,
    relation([equal([0], [loopThenExit], [loop, 0, 3], [exit, 1, 3]), equal([1], [eps])], [0, 3]),
  ],
  { alphabet: [0, 70], automata: [crowded] },
);
const inDense = (path, value) => ['step', changed(dense, `claim.automata.0.${path}`, value)];

const everyShape = proves(['equiv', repeat(ahead(a), 0, 1), repeat(ahead(a), 0, 1), noPairs]);
const asTerm = (number, term) => ['shape', changed(everyShape, `claim.terms.${number}`, term)];

export const corners = [
  [
    'dense',
    dense,
    {
      'one-loop-leaves': inDense('to.7', 1),
      'one-exit-loops': inDense('to.35', 0),
      'one-exit-starts-later': inDense('from.35', 1),
      'gap-filled': inDense('labels.40', [50, 51]),
      'last-letter-missing': inDense('label.30', 31),
    },
  ],
  [
    'dense-with-an-empty-move',
    changed(dense, 'claim.automata.0', {
      ...crowded,
      from: [...crowded.from, 1],
      label: [...crowded.label, -1],
      to: [...crowded.to, 1],
    }),
    {},
  ],
  [
    'term-lengths',
    everyShape,
    {
      'long-class': asTerm(0, ['class', [A, A], 0]),
      'long-ahead': asTerm(1, ['ahead', 0, 0]),
      'ahead-with-bounds': asTerm(1, ['ahead', 0, 0, 1]),
      'long-repeat': asTerm(2, ['repeat', 1, 0, 1, 1]),
      'bare-operator': asTerm(1, ['ahead']),
      'unknown-with-bounds': asTerm(2, ['again', 1, 0, 1]),
    },
  ],
  ['mirror-then-run', provesAll([backward, ['match', word, 'ab', inspection]]), {}],
  [
    'mirror-then-forward',
    provesAll([backward, ['subset', word, word, relation([within([word], [word])], [0, 1])]]),
    {},
  ],
  [
    'conclusion-with-void-left',
    voidLeft,
    { 'stray-hint': ['conclusion', changed(voidLeft, 'evidence.0.conclusion', [0, 1])] },
  ],
  ['lone-surrogate-in-string', proves(['match', eps, '', inspection], { symbols: ['\ud800x'] }), {}],
  [
    'twins-in-an-nfa',
    refutes(['minimal', 0, twins(0, 1, relation([equal([0], [1])], [0, 3]))], { automata: [automaton(2, [], [], '')] }),
    {},
  ],
  ['largest-bound', largestBound, { 'too-large': ['shape', changed(largestBound, 'claim.terms.1.3', 2 ** 31)] }],
  [
    'guard-normalised-first',
    proves(['subset', guarded, alt(plain), relation([within([guarded], [plain])], [0, 1])], { alphabet: [A, C] }),
    {},
  ],
  [
    'version-2',
    anyData,
    {
      'version-1': ['shape', changed(anyData, 'version', 1)],
      'version-3': ['shape', changed(anyData, 'version', 3)],
      'no-question': ['shape', changed(anyData, 'claim.question', undefined)],
      'no-source': ['shape', changed(anyData, 'claim.operands.0.source', undefined)],
      'negative-number': ['shape', changed(anyData, 'claim.question', -1)],
      'too-deep': ['shape', changed(anyData, 'claim.question', nested(17))],
      'missing-term': ['claim-references', changed(anyData, 'claim.operands.0.term', 1)],
    },
  ],
  ['version-2-without-question', version2(proves(['equiv', a, a, noPairs]), null, null), {}],
];
