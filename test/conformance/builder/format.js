// SPEC.md section 4. A case is [name, valid certificate, twins], and a twin is name: [condition, certificate].
import {
  A,
  B,
  C,
  a,
  ab,
  ahead,
  alt,
  and,
  automaton,
  b,
  behind,
  cat,
  changed,
  eps,
  equal,
  inspection,
  letters,
  noPairs,
  not,
  proves,
  provesAll,
  refinement,
  refutes,
  refutesSome,
  relation,
  repeat,
  star,
  twins,
  whole,
  word,
  written,
} from './notation.js';

const loop = automaton(2, [0], [0, 1], '0a1 1a0');
const regex = { kind: 'regex', dialect: 'js', pattern: 'a', flags: '', match: 'full' };
const file = { kind: 'file', name: 'loop.json', sha256: '0'.repeat(64), format: 'json', options: [['key', 'value']] };
const operands = (...sources) => sources.map((source) => ({ term: 0, source }));

/** Twins that differ from `good` in one value each. A change is name: [path, value]. */
const edits = (good, condition, changes) =>
  Object.fromEntries(
    Object.entries(changes).map(([name, [path, value]]) => [name, [condition, changed(good, path, value)]]),
  );

const edited = (name, good, byCondition) => [
  name,
  good,
  Object.assign({}, ...Object.entries(byCondition).map(([condition, changes]) => edits(good, condition, changes))),
];

const plain = proves(['match', a, 'a', inspection], { operands: operands(regex) });
const text = written(plain);
const retyped = (from, to, condition = 'json') => [condition, text.replace(from, to)];

const texts = [
  [
    'text',
    text,
    {
      empty: ['json', ''],
      truncated: ['json', text.slice(0, -2)],
      'two-texts': ['json', text + text],
      'duplicate-key': retyped('"verdict": "holds"', '"verdict": "refuted", "verdict": "holds"'),
      'duplicate-inner-key': retyped('"readers":1', '"readers":1,"readers":1'),
      'duplicate-escaped-key': retyped('"version": 1', '"version": 1, "\\u0076ersion": 1'),
      fraction: retyped('"version": 1', '"version": 1.0'),
      'tiny-fraction': retyped('[97]', '[97.00000000000000000001]'),
      exponent: retyped('[97]', '[97e0]'),
      'capital-exponent': retyped('[97]', '[97E0]'),
      'leading-zero': retyped('[97]', '[097]'),
      'plus-sign': retyped('[97]', '[+97]'),
      'lone-minus': retyped('"term":0', '"term":-'),
      'space-after-minus': retyped('"term":0', '"term":- 0'),
      'trailing-comma': retyped('[97]', '[97,]'),
      'missing-comma': retyped('97,98', '97 98'),
      'missing-colon': retyped('"version":', '"version"'),
      'unclosed-list': retyped('[97]', '[97'),
      'bare-key': retyped('"version"', 'version'),
      comment: retyped('{', '{ /* */'),
      'no-break-space': retyped(' ', '\u00a0'),
      'raw-tab-in-string': retyped('"pattern":"a"', '"pattern":"\t"'),
      'unknown-escape': retyped('"pattern":"a"', '"pattern":"\\a"'),
      'not-utf-8': ['json', Buffer.from(text.replace('"pattern":"a"', '"pattern":"\xff"'), 'latin1')],
      'huge-number': retyped('"readers":1', `"readers":1${'0'.repeat(400)}`, 'shape'),
      'number-that-wraps': retyped('[97]', `[${2 ** 32 + 97}]`, 'shape'),
      'prototype-key': retyped('{', '{ "__proto__": {},', 'shape'),
      boolean: retyped('"version": 1', '"version": true', 'shape'),
      null: ['shape', 'null\n'],
      list: ['shape', `[${text}]`],
      'string-of-a-certificate': ['shape', JSON.stringify(text)],
    },
  ],
  ['byte-order-mark', `\ufeff${text}`, { 'not-first': ['json', ` \ufeff${text}`] }],
  ['white-space', text.replaceAll(',', ' \t\r\n,\r\n\t '), { 'form-feed': retyped(' ', '\f') }],
  ['minus-zero', text.replace('"term":0', '"term":-0'), { 'minus-one': retyped('"term":0', '"term":-1', 'shape') }],
  [
    'escapes',
    text.replace('"flags":""', '"fl\\u0061gs":"\\"1.5e3\\":{\\\\"'),
    { unclosed: retyped('"flags":""', '"flags":"\\"') },
  ],
];

const everyTerm = alt(eps, and(a, not(b)), cat(ahead(a), behind(b)), repeat(a, 2, 2), star(a), whole(0));
const sources = operands(
  { ...regex, unicode: '17.0' },
  file,
  { kind: 'value' },
  ...['ext', 'textbook', 'posix'].map((dialect) => ({ ...regex, dialect, match: 'search' })),
);
const symbolic = { alphabet: [A, A, 0x110000, 0x110001], symbols: ['SYN', 'ACK'] };

const claims = [
  edited('fields', changed(plain, 'claim.readers', 2 ** 31 - 1), {
    shape: {
      'version-2': ['version', 2],
      'version-as-string': ['version', '1'],
      'other-format': ['format', 'certificate'],
      'other-verdict': ['verdict', 'true'],
      'no-verdict': ['verdict'],
      'no-evidence': ['evidence'],
      'unknown-field': ['trusted', 1],
      'unknown-claim-field': ['claim.trusted', 1],
      'unknown-evidence-field': ['evidence.0.word', []],
      'unknown-rule': ['evidence.0.rule', 'constructor'],
      'unknown-goal': ['claim.goals.0.kind', 'superset'],
      'kind-in-a-list': ['claim.goals.0.kind', ['match']],
      'goal-of-two-kinds': ['claim.goals.0.left', 0],
      'null-goal': ['claim.goals.0', null],
      'null-claim': ['claim', null],
      'null-for-optional-field': ['claim.characters', null],
      'too-large': ['claim.readers', 2 ** 31],
      'negative-letter': ['claim.goals.0.word', [-1]],
      'negative-bound': ['claim.alphabet', [-1, B]],
      'string-for-word': ['claim.goals.0.word', ''],
      'string-for-ranges': ['claim.alphabet', ''],
      'object-for-list': ['claim.symbols', {}],
      'number-for-string': ['claim.symbols', [1]],
    },
    'claim-references': { term: ['claim.goals.0.term', 1], operand: ['claim.operands.0.term', 1] },
    'evidence-count': {
      'too-little-evidence': ['evidence', []],
      'too-much-evidence': ['evidence.1', { rule: 'inspection' }],
    },
  }),
  ['one-goal', plain, { 'no-goal': ['goal-present', provesAll([])] }],
  edited('sources', proves(['match', a, 'a', inspection], { operands: sources, characters: [A, B] }), {
    shape: {
      'unknown-dialect': ['claim.operands.0.source.dialect', 'perl'],
      'unknown-mode': ['claim.operands.0.source.match', 'prefix'],
      'number-for-unicode': ['claim.operands.0.source.unicode', 17],
      'short-option': ['claim.operands.1.source.options.0', ['key']],
      'string-for-option': ['claim.operands.1.source.options.0', 'kv'],
      'unknown-source': ['claim.operands.2.source.kind', 'url'],
    },
    ranges: { characters: ['claim.characters', [B, A]] },
    'claim-references': { 'last-operand': ['claim.operands.2.term', 1] },
  }),
  edited('terms', proves(['equiv', everyTerm, everyTerm, noPairs], { automata: [loop] }), {
    shape: {
      'long-eps': ['claim.terms.0', ['eps', 0]],
      'short-repeat': ['claim.terms.8', ['repeat', 1, 2]],
      'null-minimum': ['claim.terms.8.2', null],
      'string-for-maximum': ['claim.terms.8.3', '2'],
      'unknown-operator': ['claim.terms.0', ['state', 0]],
      'object-for-term': ['claim.terms.0', { 0: 'eps', length: 1 }],
      'list-for-part': ['claim.terms.3.1', [2]],
      'number-for-parts': ['claim.terms.4.1', 1],
    },
    'term-order': {
      'own-part': ['claim.terms.3.1', 3],
      cycle: ['claim.terms.3.1', 4],
      'later-part': ['claim.terms.4.1', [1, 5]],
      'own-body': ['claim.terms.8.1', 8],
    },
    'term-automaton': { 'missing-automaton': ['claim.terms.10.1', 1] },
    'term-bounds': { 'reversed-bounds': ['claim.terms.8.2', 3], 'zero-maximum': ['claim.terms.8.3', 0] },
    'claim-references': { left: ['claim.goals.0.left', 12], right: ['claim.goals.0.right', 12] },
  }),
  edited('ranges', proves(['match', letters(A, A, C, 0x3fffff), 'a', inspection]), {
    ranges: {
      odd: ['claim.terms.0.1', [A, A, C]],
      reversed: ['claim.terms.0.1', [B, A]],
      overlapping: ['claim.terms.0.1', [A, C, C, 200]],
      touching: ['claim.terms.0.1', [A, A, B, B]],
      descending: ['claim.terms.0.1', [C, C, A, A]],
      'too-high': ['claim.terms.0.1', [A, 0x400000]],
      alphabet: ['claim.alphabet', [A, A, B, B]],
    },
  }),
  edited(
    'symbols',
    changed(refutes(['empty', letters(0x110001, 0x110001), word('')], symbolic), 'evidence.0.word', [0x110001]),
    {
      symbols: { unnamed: ['claim.symbols', ['SYN']], repeated: ['claim.symbols', ['SYN', 'SYN']] },
    },
  ),
  edited('automaton', proves(['deterministic', 0, inspection], { automata: [{ ...loop, names: ['p', 'q'] }] }), {
    shape: { 'label-minus-two': ['claim.automata.0.label.0', -2], 'target-minus-one': ['claim.automata.0.to.0', -1] },
    'automaton-lengths': {
      'short-from': ['claim.automata.0.from', [0]],
      'short-label': ['claim.automata.0.label', [0]],
      'short-to': ['claim.automata.0.to', [1]],
      'short-names': ['claim.automata.0.names', ['p']],
    },
    'automaton-references': {
      ...Object.fromEntries(
        ['initial', 'accepting', 'from', 'to'].map((list) => [list, [`claim.automata.0.${list}.0`, 2]]),
      ),
      label: ['claim.automata.0.label.1', 1],
    },
    ranges: { 'label-ranges': ['claim.automata.0.labels.1', [B, A]] },
    'claim-references': { 'missing-automaton': ['claim.goals.0.automaton', 1] },
  }),
];

const starProof = relation([equal([0], [star(a)], [a, 1, 3]), equal([1], [star(a)], [a, 0, 3])], [0, 3]);

const relations = [
  edited('relation', proves(['equiv', whole(0), star(a), starProof], { automata: [loop] }), {
    shape: {
      'unknown-direction': ['evidence.0.direction', 'both'],
      'flat-sets': ['evidence.0.sets', [0, 1, 3]],
      'object-for-hints': ['evidence.0.hints', { offsets: [0], values: [] }],
      'negative-pair': ['evidence.0.hints.1.1', -1],
    },
    'term-order': { 'own-part': ['evidence.0.terms.1.1', 3] },
    'term-automaton': { 'missing-automaton': ['evidence.0.terms.2', ['automaton', 1]] },
    'term-bounds': { 'reversed-bounds': ['evidence.0.terms.2', ['repeat', 0, 1, 0]] },
    ranges: { 'label-ranges': ['evidence.0.labels.0', [B, A]], 'class-ranges': ['evidence.0.terms.2', ['class', [A]]] },
    'relation-lengths': {
      'short-right': ['evidence.0.right', [2]],
      'short-symmetric': ['evidence.0.symmetric', [1]],
      'short-hints': ['evidence.0.hints', [[0, 1, 3]]],
      'long-hints': ['evidence.0.hints.2', []],
      'hint-across-rows': [
        'evidence.0.hints',
        [
          [0, 1, 3, 0],
          [0, 3],
        ],
      ],
      'odd-conclusion': ['evidence.0.conclusion', [0, 3, 0]],
    },
    'set-references': { 'missing-term': ['evidence.0.sets.3', [4]] },
    'pair-references': {
      'missing-left': ['evidence.0.left.1', 3],
      'missing-right': ['evidence.0.right.1', 3],
      'symmetric-two': ['evidence.0.symmetric.1', 2],
    },
    'hint-references': {
      'missing-label': ['evidence.0.hints.1.0', 1],
      'missing-pair': ['evidence.0.hints.1.1', 2],
      'no-way': ['evidence.0.hints.1.2', 0],
      'way-four': ['evidence.0.hints.1.2', 4],
      'missing-pair-in-conclusion': ['evidence.0.conclusion', [0, 3, 2, 3]],
      'no-way-in-conclusion': ['evidence.0.conclusion', [0, 3, 0, 0]],
      'way-seven-in-conclusion': ['evidence.0.conclusion', [0, 7]],
    },
  }),
  edited(
    'later-evidence',
    refutesSome(
      [
        ['minimal', 0, refinement()],
        ['minimal', 1, twins(0, 1, relation([equal([1], [2], [ab, 0, 3])], [0, 3]))],
      ],
      { automata: [automaton(1, [0], [], ''), loop] },
    ),
    {
      'set-references': { 'missing-state': ['evidence.1.relation.sets.2', [3]] },
      'claim-references': { 'second-goal': ['claim.goals.1.automaton', 2] },
      shape: { 'word-for-relation': ['evidence.1.relation', { rule: 'word', word: [] }] },
    },
  ),
];

export const format = [...texts, ...claims, ...relations];
