// SPEC.md section 6.
import {
  A,
  B,
  C,
  a,
  ab,
  ahead,
  all,
  alt,
  and,
  automaton,
  b,
  behind,
  c,
  cat,
  eps,
  equal,
  letters,
  none,
  noPairs,
  not,
  proves,
  relation,
  repeat,
  star,
  whole,
  within,
} from './notation.js';

const [as, bs, abs] = [star(a), star(b), star(ab)];
const either = star(alt(a, b));

/** A relation of one pair, which is the goal. */
const single = (kind, left, right, hints, claim) => {
  const [pair, ways] = kind === 'equiv' ? [equal, 3] : [within, 1];
  return proves([kind, left, right, relation([pair([left], [right], ...hints)], [0, ways])], claim);
};
/** Pairs that must pass on their own, beside a goal that needs none. */
const pairsAlone = (pairs, claim) => proves(['empty', none, relation(pairs, [])], claim);

const asInAbs = within([as], [abs], [a, 0, 1]);
const absIsEither = equal([abs], [either], [ab, 0, 3]);
const ladder = [asInAbs, equal([abs], [either], [ab, 1, 3])];

const neighbours = relation([within([a], [ab]), within([bs], [bs])], [0, 1]);

const conclusions = [
  [
    'only-the-hinted-set',
    proves(['subset', a, ab, neighbours]),
    { 'next-set': ['conclusion', proves(['subset', bs, ab, neighbours])] },
  ],
  [
    'no-pairs',
    proves(['subset', a, alt(a, b), noPairs]),
    {
      reversed: ['conclusion', proves(['subset', alt(a, b), a, noPairs])],
      'for-equiv': ['conclusion', proves(['equiv', a, alt(a, b), noPairs])],
      'for-equiv-reversed': ['conclusion', proves(['equiv', alt(a, b), a, noPairs])],
      'for-empty': ['conclusion', proves(['empty', a, noPairs])],
      'for-disjoint': ['conclusion', proves(['disjoint', a, a, noPairs])],
    },
  ],
  [
    'all-covers',
    proves(['subset', a, all, noPairs]),
    { reversed: ['conclusion', proves(['subset', all, a, noPairs])] },
  ],
  [
    'all-covers-a-hint',
    proves(['subset', b, all, relation([asInAbs], [0, 1])]),
    {
      'without-all': ['conclusion', proves(['subset', b, b, relation([asInAbs], [0, 1])])],
    },
  ],
  [
    'inclusion',
    proves(['subset', as, abs, relation([asInAbs], [0, 1])]),
    {
      'no-hint': ['conclusion', proves(['subset', as, abs, relation([asInAbs], [])])],
      'other-way': ['conclusion', proves(['subset', as, abs, relation([asInAbs], [0, 2])])],
      'against-its-direction': ['conclusion', proves(['subset', abs, as, relation([asInAbs], [0, 3])])],
      'as-an-equivalence': ['conclusion', proves(['equiv', as, abs, relation([asInAbs], [0, 3])])],
    },
  ],
  [
    'equivalence',
    proves(['equiv', either, abs, relation([absIsEither], [0, 1, 0, 2])]),
    {
      'way-one-only': ['conclusion', proves(['equiv', either, abs, relation([absIsEither], [0, 1])])],
      'way-two-only': ['conclusion', proves(['equiv', either, abs, relation([absIsEither], [0, 2])])],
    },
  ],
  [
    'chain',
    proves(['subset', as, either, relation(ladder, [1, 1, 0, 1])]),
    {
      'out-of-order': ['conclusion', proves(['subset', as, either, relation(ladder, [0, 1, 1, 1, 0, 1])])],
    },
  ],
  [
    'unused-way',
    proves(['subset', a, a, relation([absIsEither], [0, 2])]),
    {
      'idle-hint': ['conclusion', proves(['subset', a, a, relation([absIsEither], [0, 1])])],
    },
  ],
  [
    'whole-side-needed',
    proves(['subset', a, alt(ab, b), relation([within([a], [ab, b])], [0, 1])]),
    {
      'half-a-side': ['conclusion', proves(['subset', a, ab, relation([within([a], [ab, b])], [0, 1])])],
    },
  ],
  [
    'alt-in-a-set',
    proves(['equiv', alt(a, b), ab, relation([equal([a, b], [ab])], [0, 3])]),
    {
      'is-not-opened': ['conclusion', proves(['equiv', alt(a, b), ab, relation([equal([alt(a, b)], [ab])], [0, 3])])],
    },
  ],
  [
    'empty-set',
    proves(['empty', and(a, b), relation([within([and(a, b)], [])], [0, 1])]),
    {
      'void-is-not-the-empty-set': [
        'conclusion',
        proves(['empty', and(a, b), relation([within([and(a, b)], [none])], [0, 1])]),
      ],
    },
  ],
  [
    'disjoint',
    proves(['disjoint', a, b, relation([within([and(b, a)], [])], [0, 1])]),
    {
      overlap: ['step', proves(['disjoint', a, ab, relation([within([and(a, ab)], [])], [0, 1])])],
    },
  ],
];

const pairs = [
  [
    'empty-sets',
    pairsAlone([equal([], []), within([], [eps])]),
    {
      'nullable-left': ['acceptance', pairsAlone([equal([], []), within([eps], [])])],
      'nullable-right': ['acceptance', pairsAlone([equal([], [eps])])],
      'one-nullable-of-many': ['acceptance', pairsAlone([within([c, eps, and(a, b)], [])])],
      'moves-on-the-left': ['step', pairsAlone([within([a], [])])],
      'moves-on-the-right': ['step', pairsAlone([equal([], [a])])],
    },
  ],
  [
    'shared-right-side',
    pairsAlone([within([], [a]), within([a], [a]), within([b, eps], [b, eps]), within([eps], [b, eps])]),
    {
      'nullable-later': ['acceptance', pairsAlone([within([a], [a]), within([eps], [a])])],
      'moves-later': ['step', pairsAlone([within([a], [a]), within([b], [a])])],
      'nullable-before': ['acceptance', pairsAlone([within([], [eps]), within([eps], [a])])],
      'moves-before': ['step', pairsAlone([within([], [a]), within([a], [b])])],
    },
  ],
  [
    'own-hint',
    single('subset', as, abs, [[a, 0, 1]]),
    {
      'no-hint': ['step', single('subset', as, abs, [])],
      'other-letter': ['step', single('subset', as, abs, [[b, 0, 1]])],
      'other-way': ['step', single('subset', as, abs, [[a, 0, 2]])],
      'before-a-letter': ['step', single('subset', cat(a, a), cat(a, b), [[ab, 0, 3]])],
      'against-its-direction': ['step', pairsAlone([asInAbs, within([cat(a, abs)], [cat(a, as)], [a, 0, 1])])],
    },
  ],
  [
    'both-ways',
    single('equiv', abs, either, [
      [ab, 0, 1],
      [a, 0, 2],
      [b, 0, 2],
    ]),
    {
      'way-one-only': ['step', single('equiv', abs, either, [[ab, 0, 1]])],
      'way-two-only': ['step', single('equiv', abs, either, [[ab, 0, 2]])],
      'letter-left-out': ['step', single('equiv', abs, either, [[a, 0, 3]])],
      'inclusion-only': ['step', single('equiv', as, abs, [[ab, 0, 3]])],
    },
  ],
  [
    'hints-without-moves',
    single('subset', a, ab, [
      [b, 0, 1],
      [letters(), 0, 1],
    ]),
    {
      'idle-hint': ['step', single('subset', a, ab, [[a, 0, 1]])],
    },
  ],
  [
    'hints-stay-with-their-pair',
    pairsAlone([asInAbs, within([cat(a, as)], [cat(a, abs)], [a, 0, 1])]),
    {
      borrowed: ['step', pairsAlone([asInAbs, within([cat(a, as)], [cat(a, abs)])])],
    },
  ],
  [
    'chains-start-afresh',
    single('subset', cat(ab, c), cat(letters(A, C), c), []),
    {
      'from-another-letter': ['step', pairsAlone([within([cat(ab, c)], [cat(a, c)])])],
      'from-another-pair': ['step', pairsAlone([within([], [cat(a, c)]), within([cat(a, c)], [])])],
    },
  ],
];

const wide = letters(0, 1000);
const holed = (hole) => letters(0, hole - 1, hole + 1, 1000);

const alphabets = [
  [
    'empty-alphabet',
    single('equiv', as, bs, [], { alphabet: [] }),
    {
      'empty-word-still-counts': ['acceptance', single('equiv', as, b, [], { alphabet: [] })],
      'one-letter': ['step', single('equiv', as, bs, [], { alphabet: [A, A] })],
    },
  ],
  [
    'unmentioned-letter',
    single('subset', all, abs, [[ab, 0, 1]]),
    {
      above: ['step', single('subset', all, abs, [[ab, 0, 1]], { alphabet: [A, C] })],
      below: ['step', single('subset', all, abs, [[ab, 0, 1]], { alphabet: [A - 1, B] })],
      apart: ['step', single('subset', all, abs, [[ab, 0, 1]], { alphabet: [A, B, 0x10ffff, 0x10ffff] })],
    },
  ],
  [
    'hole-in-a-class',
    single('subset', wide, holed(500), [], { alphabet: [0, 499, 501, 0xffff] }),
    {
      'inside-the-alphabet': ['step', single('subset', wide, holed(500), [], { alphabet: [0, 0xffff] })],
    },
  ],
  [
    'hole-in-a-hint',
    single('subset', star(wide), star(letters(0, 2000)), [[wide, 0, 1]], { alphabet: [0, 0xffff] }),
    {
      'letter-left-out': [
        'step',
        single('subset', star(wide), star(letters(0, 2000)), [[holed(500), 0, 1]], { alphabet: [0, 0xffff] }),
      ],
    },
  ],
  // In each twin only a class deep inside the term tells b from a.
  ...Object.entries({
    'behind-later-on': (x) => cat(ab, c, behind(cat(x, c))),
    'behind-in-a-second-branch': (x) => cat(ab, alt(behind(c), behind(x))),
    'behind-in-a-first-branch': (x) => cat(ab, alt(behind(x), behind(cat(c, c)))),
    'class-in-an-ahead': (x) => cat(ahead(cat(x, all)), ab),
    'class-past-a-nullable-part': (x) => cat(star(c), x),
    'class-past-a-guarded-part': (x) => cat(ahead(cat(ab, all)), x),
  }).map(([name, around]) => [
    name,
    pairsAlone([within([around(c)], [])]),
    { 'second-letter': ['step', pairsAlone([within([around(b)], [])])] },
  ]),
];

const lateStart = automaton(3, [0], [2], '0-1 1-2 2a0');
const endsInA = automaton(2, [0], [1], '0ab0 0a1');
const backward = (left, right, proof, conclusion, claim) =>
  proves(['equiv', left, right, relation(proof, conclusion, 'backward')], claim);
const endsProof = [equal([1], [cat(a, abs)], [a, 1, 3]), equal([0], [abs], [ab, 1, 3])];

const automata = [
  [
    'epsilon-of-another-state',
    pairsAlone([within([0], [])], { automata: [automaton(3, [0], [2], '1-2')] }),
    {
      'its-own': ['acceptance', pairsAlone([within([1], [])], { automata: [automaton(3, [0], [2], '1-2')] })],
    },
  ],
  [
    'epsilon-moves',
    proves(['equiv', whole(0), as, relation([equal([0], [as], [a, 0, 3])], [0, 3])], { automata: [lateStart] }),
    {
      'accepts-through-them': [
        'acceptance',
        pairsAlone([within([0], [repeat(a, 1, null), cat(a, all)])], { automata: [lateStart] }),
      ],
      'moves-through-them': ['step', pairsAlone([within([0], [eps])], { automata: [lateStart] })],
    },
  ],
  [
    'second-automaton',
    proves(['equiv', whole(1), as, relation([equal([2], [as], [a, 0, 3])], [0, 3])], {
      automata: [endsInA, lateStart],
    }),
    {
      'own-numbering': [
        'conclusion',
        proves(['equiv', whole(0), as, relation([equal([2], [as], [a, 0, 3])], [0, 3])], {
          automata: [endsInA, lateStart],
        }),
      ],
    },
  ],
  [
    'state-inside-a-term',
    pairsAlone([within([and(0, c)], [])], { automata: [automaton(2, [0], [1], '0b1')] }),
    {
      'second-letter': ['step', pairsAlone([within([cat(0, c)], [])], { automata: [automaton(2, [0], [1], '0b1')] })],
    },
  ],
  [
    'backward-cat',
    backward(cat(c, ab), cat(c, alt(a, b)), [equal([cat(ab, c)], [cat(alt(a, b), c)])], [0, 3]),
    {
      'taken-forward': [
        'conclusion',
        proves(['equiv', cat(c, ab), cat(c, alt(a, b)), relation([equal([cat(ab, c)], [cat(alt(a, b), c)])], [0, 3])]),
      ],
      'own-table-mirrored': [
        'conclusion',
        backward(cat(c, ab), cat(c, alt(a, b)), [equal([cat(c, ab)], [cat(c, alt(a, b))])], [0, 3]),
      ],
    },
  ],
  [
    'backward-look-arounds',
    backward(
      ahead(eps),
      behind(eps),
      [equal([behind(eps)], [eps]), equal([eps], [ahead(eps)])],
      [1, 1, 0, 1, 0, 2, 1, 2],
    ),
    {
      'not-swapped': ['conclusion', backward(ahead(eps), eps, [equal([ahead(eps)], [eps])], [0, 3])],
    },
  ],
  [
    'backward-merges-behinds',
    backward(cat(behind(a), behind(b)), behind(and(a, b)), [], []),
    {
      aheads: ['conclusion', backward(cat(ahead(a), ahead(b)), ahead(and(a, b)), [], [])],
    },
  ],
  [
    'backward-automaton',
    backward(whole(0), cat(abs, a), [{ ...endsProof[0], left: [whole(0)] }, endsProof[1]], [0, 3], {
      automata: [endsInA],
    }),
    {
      'term-not-mirrored': ['conclusion', backward(whole(0), cat(a, abs), endsProof, [0, 3], { automata: [endsInA] })],
    },
  ],
  [
    'complement',
    proves(['equiv', not(as), cat(as, b, all), relation([equal([not(as)], [cat(as, b, all)], [a, 0, 3])], [0, 3])]),
    {
      'third-letter': [
        'step',
        proves(
          ['equiv', not(as), cat(as, b, all), relation([equal([not(as)], [cat(as, b, all)], [a, 0, 3])], [0, 3])],
          { alphabet: [A, C] },
        ),
      ],
    },
  ],
];

export const relations = [...conclusions, ...pairs, ...alphabets, ...automata];
