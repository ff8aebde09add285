// SPEC.md section 3.1. With no pairs, a relation proves two terms equivalent only if their normal forms are identical.
import {
  A,
  B,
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
  d,
  eps,
  letters,
  none,
  noPairs,
  not,
  provesAll,
  repeat,
  star,
  whole,
} from './notation.js';

const loop = automaton(1, [0], [0], '0a0');
const automata = [loop, loop, automaton(2, [], [0], ''), automaton(2, [1, 0, 1], [0], '')];

/** Inside a repeat, neither an alt nor all gets any help from the rule for chains. */
function identical([left, right]) {
  const uses = JSON.stringify([left, right]).includes('automaton');
  const goals = [
    ['equiv', repeat(left, 2, 3), repeat(right, 2, 3), noPairs],
    ['equiv', left, right, noPairs],
  ];
  return provesAll(goals, uses ? { automata } : {});
}

/** name: [two terms with one normal form, two terms that a keener or a careless checker would take for one]. */
const cases = {
  'class-empty': [
    [letters(), none],
    [c, none],
  ],
  'class-not-cut': [
    [letters(A, B), ab],
    [letters(A, B + 1), ab],
  ],
  'alt-is-a-set': [
    [alt(a, b, a), alt(b, a)],
    [alt(a, b), ab],
  ],
  'alt-flattens': [
    [alt(a, alt(b, c)), alt(alt(a, b), c)],
    [alt(a, and(a, b)), a],
  ],
  'alt-drops-void': [
    [alt(a, none, b), alt(a, b)],
    [alt(eps, star(a)), star(a)],
  ],
  'alt-with-all': [
    [alt(a, all), all],
    [alt(a, not(a)), all],
  ],
  'alt-of-one': [
    [alt(a, a), alt(a)],
    [alt(cat(a, b), cat(a, c)), cat(a, alt(b, c))],
  ],
  'and-is-a-set': [
    [and(a, b, a), and(b, a)],
    [and(a, ab), a],
  ],
  'and-flattens': [
    [and(a, and(b, c)), and(and(a, b), c)],
    [and(a, alt(b, c)), alt(and(a, b), and(a, c))],
  ],
  'and-drops-all': [
    [and(a, all), a],
    [and(a, star(ab)), a],
  ],
  'and-with-void': [
    [and(a, none), none],
    [and(a, b), none],
  ],
  'and-with-opposites': [
    [and(and(a, b), not(a)), none],
    [and(and(a, b), not(and(a, b))), none],
  ],
  'and-with-opposites-only': [
    [and(not(a), a), none],
    [and(a, star(a)), none],
  ],
  'and-of-one': [
    [and(a, a), a],
    [and(eps, star(a)), eps],
  ],
  'not-void': [
    [not(none), all],
    [not(and(a, b)), all],
  ],
  'not-all': [
    [not(all), none],
    [not(star(ab)), none],
  ],
  'not-not': [
    [not(not(a)), a],
    [not(alt(a, b)), and(not(a), not(b))],
  ],
  'ahead-void': [
    [ahead(none), none],
    [ahead(eps), eps],
  ],
  'ahead-all': [
    [ahead(all), eps],
    [ahead(ahead(eps)), ahead(eps)],
  ],
  'behind-void': [
    [behind(none), none],
    [behind(a), none],
  ],
  'behind-all': [
    [behind(all), eps],
    [behind(a), ahead(a)],
  ],
  'repeat-never': [
    [repeat(a, 0, 0), eps],
    [repeat(a, 0, 1), alt(eps, a)],
  ],
  'repeat-eps': [
    [repeat(eps, 2, 5), eps],
    [star(ahead(a)), eps],
  ],
  'repeat-void-optional': [
    [star(none), eps],
    [star(all), all],
  ],
  'repeat-void-required': [
    [repeat(none, 1, 2), none],
    [repeat(a, 2, 2), cat(a, a)],
  ],
  'repeat-once': [
    [repeat(a, 1, 1), a],
    [star(star(a)), star(a)],
  ],
  'repeat-exactly-once': [
    [repeat(star(a), 1, 1), star(a)],
    [repeat(star(a), 0, 1), star(a)],
  ],
  'repeat-bounds': [
    [star(alt(a)), star(a)],
    [repeat(a, 0, 2 ** 31 - 1), star(a)],
  ],
  'repeat-large-bounds': [
    [repeat(a, 0, 2 ** 30), repeat(alt(a), 0, 2 ** 30)],
    [repeat(a, 0, 2 ** 30), star(a)],
  ],
  'cat-of-none': [
    [cat(), eps],
    [cat(all, all), all],
  ],
  'cat-drops-eps': [
    [cat(eps, a, eps), a],
    [cat(star(a), star(a)), star(a)],
  ],
  'cat-leans-right': [
    [cat(cat(a, b), cat(c, d)), cat(a, cat(b, c), d)],
    [cat(alt(a, b), c), alt(cat(a, c), cat(b, c))],
  ],
  'cat-void-first': [
    [cat(none, a), none],
    [cat(a, star(a)), repeat(a, 1, null)],
  ],
  'cat-void-last': [
    [cat(a, b, none), none],
    [cat(ahead(eps), a), none],
  ],
  'cat-two-aheads': [
    [cat(ahead(a), ahead(b)), ahead(and(a, b))],
    [cat(behind(a), behind(b)), behind(and(a, b))],
  ],
  'cat-aheads-and-more': [
    [cat(cat(c, ahead(a)), cat(ahead(b), d)), cat(c, ahead(and(a, b)), d)],
    [cat(ahead(a), behind(c), ahead(b)), cat(ahead(and(a, b)), behind(c))],
  ],
  'cat-opposite-aheads': [
    [cat(ahead(a), ahead(not(a)), b), none],
    [and(ahead(a), ahead(b)), ahead(and(a, b))],
  ],
  'automaton-is-an-alt': [
    [alt(whole(3), whole(0)), alt(whole(0), whole(3), whole(2))],
    [whole(0), whole(1)],
  ],
  'automaton-without-start': [
    [whole(2), none],
    [whole(3), eps],
  ],
};

export const normalForms = Object.entries(cases).map(([name, [same, different]]) => [
  name,
  identical(same),
  { distinct: ['conclusion', identical(different)] },
]);
