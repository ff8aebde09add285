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
import { noPairs, proves, provesAll, refutes, relation, repeat, twins, within } from './notation.js';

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

export const corners = [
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
