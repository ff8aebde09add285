// SPEC.md section 10. Every certificate here is valid. A case is [name, certificate, claim or null, outcome, more].
import { createHash } from 'node:crypto';
import { a, A, ahead, all, and, automaton, b, B, cat, changed, eps, inspection, letters, noPairs } from './notation.js';
import { proves, refinement, refutes, relation, repeat, star, whole, within, word } from './notation.js';

const machine = (letter) =>
  `{"format":"regcert-automaton","version":1,\n"initial":["p"],"accepting":["q"],"transitions":[["p","${letter}","q"]]}\n`;

export const FILES = {
  'a.json': machine('a'),
  'a-crlf.json': machine('a').replaceAll('\n', '\r\n'),
  'a-spaced.json': `${machine('a')} `,
  'b.json': machine('b'),
  'emoji.json': machine('😀'),
};

const UNITS = [0, 0xffff];
const regex = (pattern, more) => ({ kind: 'regex', dialect: 'js', pattern, flags: '', match: 'full', ...more });
const file = (name) => ({
  kind: 'file',
  name,
  sha256: createHash('sha256').update(FILES[name]).digest('hex'),
  format: 'json',
  options: [],
});
const named = (each) => ({ ...each, names: ['p', 'q'] });
const oneA = named(automaton(2, [0], [1], '0a1'));

/** The operands stand on the sides of the first goal, or at the given terms. */
function about(certificate, sources, terms) {
  const [{ left, right, term }] = certificate.claim.goals;
  const sides = terms ?? (term === undefined ? [left, right] : [term]);
  return changed(
    certificate,
    'claim.operands',
    sources.map((source, at) => ({ term: sides[at], source })),
  );
}

const everything = { alphabet: UNITS };
const same = about(proves(['equiv', a, a, noPairs], everything), [regex('a'), regex('(?:a)')]);
const differ = about(refutes(['equiv', a, b, word('a')], everything), [regex('a'), regex('b')]);
const inside = about(proves(['subset', a, ['alt', [a, b]], noPairs], everything), [regex('a'), regex('a|b')]);
const accepts = about(proves(['match', whole(0), 'a', inspection], { ...everything, automata: [oneA] }), [
  file('a.json'),
]);
const minimal = changed(proves(['minimal', 0, refinement()], { ...everything, automata: [oneA] }), 'claim.terms', [
  whole(0),
]);
const isMinimal = about(minimal, [file('a.json')], [0]);

const emoji = named({ ...automaton(2, [0], [1], '0a1'), labels: [[0x1f600, 0x1f600]] });
const halves = about(
  changed(
    refutes(['match', whole(0), '', inspection], { alphabet: [0, 0x10ffff], automata: [emoji] }),
    'claim.goals.0.word',
    [0xd83d, 0xde00],
  ),
  [file('emoji.json')],
);

const rest = cat(ahead(eps), b);
const endThenB = proves(
  ['empty', cat(cat(a, ahead(eps)), b), relation([within([cat(a, rest)], [], [a, 1, 1]), within([rest], [])], [0, 1])],
  everything,
);
const loop = automaton(1, [0], [0], '0a0');
const cutLoop = {
  ...proves(['minimal', 0, refinement()]),
  claim: {
    ...proves(['equiv', and(whole(0), cat(a, a, a)), a, noPairs], {
      alphabet: [A, A],
      characters: [A, A],
      automata: [loop],
    }).claim,
    goals: [{ kind: 'minimal', automaton: 0 }],
  },
};
const pair = { alphabet: [0xd83d, 0xd83d, 0xde00, 0xde00], characters: [0x1f600, 0x1f600] };
const half = proves(['match', repeat(letters(...UNITS), 0, null), '\ud83d', inspection], pair);
const version2 = (certificate, question) => ({ ...certificate, version: 2, claim: { ...certificate.claim, question } });

const SAME = ['equiv', 'a', '(?:a)'];
const PROVEN = { says: 'A and B accept exactly the same strings.' };
const fails = (check) => ['rejected', { check }];

export const binding = [
  ['same', same, SAME, 'holds', PROVEN],
  ['same', same, null, 'holds', PROVEN],
  ['same', same, ['subset', 'a', '(?:a)'], ...fails('question')],
  ['same', same, ['equiv', 'a', '[a]'], ...fails('source')],
  ['same', same, [...SAME, '--match', 'search'], ...fails('source')],
  ['same', same, [...SAME, '--alphabet', 'ab'], ...fails('letters')],
  ['few-letters', changed(same, 'claim.alphabet', [A, B]), SAME, ...fails('letters')],
  [
    'few-letters',
    changed(same, 'claim.alphabet', [A, B]),
    null,
    'holds',
    { says: 'Over the alphabet {a, b}, A and B accept exactly the same strings.' },
  ],
  ['more-symbols', changed(same, 'claim.symbols', ['xy']), SAME, ...fails('letters')],
  ['other-text', changed(same, 'claim.operands.1.source', regex('b')), ['equiv', 'a', 'b'], ...fails('operand')],
  ['other-text', changed(same, 'claim.operands.1.source', regex('b')), null, ...fails('text')],
  ['no-regex', changed(same, 'claim.operands.1.source', regex('(')), null, ...fails('text')],
  [
    'older-reader',
    changed(same, 'claim.operands.1.source', regex('a{1}|a')),
    ['equiv', 'a', 'a{1}|a'],
    'holds',
    PROVEN,
  ],
  ['differ', differ, ['equiv', 'a', 'b'], 'refuted', { says: 'A and B differ: "a" is accepted by A and not by B.' }],
  ['differ', differ, ['equiv', 'b', 'a'], 'refuted', { says: 'A and B differ: "a" is accepted by B and not by A.' }],
  ['inside', inside, ['subset', 'a', 'a|b'], 'holds', { says: 'B accepts every string that A accepts.' }],
  ['inside', inside, ['subset', 'a|b', 'a'], ...fails('goal')],
  [
    'beside-the-goal',
    { ...same, claim: { ...differ.claim, goals: same.claim.goals } },
    ['equiv', 'a', 'b'],
    ...fails('goal'),
  ],
  ['accepts', accepts, ['match', 'a.json', 'a'], 'holds', { says: 'A accepts "a".' }],
  ['accepts', accepts, ['match', 'a-crlf.json', 'a'], 'holds', { says: 'A accepts "a".' }],
  ['accepts', accepts, ['match', 'a-spaced.json', 'a'], ...fails('source')],
  ['accepts', accepts, ['match', 'a.json', 'b'], ...fails('goal')],
  ['other-digest', about(accepts, [file('b.json')]), ['match', 'b.json', 'a'], ...fails('operand')],
  [
    'minimal',
    isMinimal,
    ['minimal', 'a.json'],
    'holds',
    { says: 'A is a minimal DFA, with 2 states and no dead state.' },
  ],
  [
    'minimal-renamed',
    changed(isMinimal, 'claim.automata.0.names', ['x', 'y']),
    ['minimal', 'a.json'],
    ...fails('goal'),
  ],
  ['halves', halves, ['match', 'emoji.json', '😀'], ...fails('letters')],
  ['halves', halves, null, ...fails('words')],
  ['half-a-character', half, null, ...fails('words')],
  ['other-characters', changed(half, 'claim.characters', [A, A]), null, ...fails('words')],
  ['symbol-like-a-letter', proves(['subset', a, all, noPairs], { symbols: ['a'] }), null, ...fails('words')],
  [
    'built-from-an-operand',
    about(endThenB, [regex('a')], [endThenB.claim.terms.at(-1)[1][0]]),
    null,
    'holds',
    { says: '‹a$b› accepts no string.' },
  ],
  [
    'minimal-regex',
    about(cutLoop, [regex('aaa')], [3]),
    null,
    'holds',
    { says: "Over the alphabet {a}, the certificate's automaton 0 is a minimal DFA, with 1 state and no dead state." },
  ],
  ['version-2', version2(same, null), SAME, 'holds', PROVEN],
  ['unknown-question', version2(same, { kind: 'later' }), SAME, ...fails('question')],
  [
    'unknown-question',
    version2(same, { kind: 'later' }),
    null,
    'holds',
    { says: '‹a› and ‹a› accept exactly the same strings.' },
  ],
  [
    'unknown-dialect',
    version2(
      about(proves(['equiv', star(a), star(a), noPairs], everything), [regex('a*'), regex('b', { dialect: 'later' })]),
      null,
    ),
    null,
    'holds',
    { says: '‹a*› and ‹a*› accept exactly the same strings.' },
  ],
];
