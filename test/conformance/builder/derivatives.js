// SPEC.md section 3.2, row by row. The expected derivatives are written out, not computed.
import {
  A,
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
  equal,
  inspection,
  none,
  not,
  proves,
  refutes,
  relation,
  repeat,
  star,
  whole,
  word,
} from './notation.js';

/** State 0 accepts through its closure, and state 3 does not. */
const automata = [automaton(5, [0], [2], '0-1 1-2 2-0 0a3 1a4 2b1 3a2 4-3')];

function mentionsAutomaton(term) {
  if (typeof term === 'number' || term[0] === 'automaton') return true;
  if (term[0] === 'eps' || term[0] === 'class') return false;
  return ['alt', 'and', 'cat'].includes(term[0]) ? term[1].some(mentionsAutomaton) : mentionsAutomaton(term[1]);
}

const claimFor = (term) => (mentionsAutomaton(term) ? { automata } : {});

/** The term whose shift by a is the given one. */
function unshifted(term) {
  if (typeof term === 'number' || ['eps', 'class', 'automaton'].includes(term[0])) return term;
  const [operator, part, ...bounds] = term;
  if (operator === 'behind') return behind(cat(a, unshifted(part)));
  return [operator, ['alt', 'and', 'cat'].includes(operator) ? part.map(unshifted) : unshifted(part), ...bounds];
}

/** Over the one letter a, the pair {t, eps} ≡ {a·D, eps} needs no hint exactly when ∂ₐ t has the members of D. */
function derivative(term, expected) {
  const pair = equal([term, eps], [cat(a, unshifted(expected)), eps]);
  return proves(['empty', none, relation([pair], [])], { alphabet: [A, A], ...claimFor(term) });
}

const [ac, ad, abc] = [cat(a, c), cat(a, d), alt(cat(a, b), cat(a, c))];
const [afterA, afterAC, afterC] = [behind(cat(a, all)), behind(ac), behind(c)];

/** name: [term, its derivative by a, what a wrong rule would give]. */
const derivatives = {
  eps: [eps, none, eps],
  'class-with-the-letter': [ab, eps, none],
  'class-without-the-letter': [b, none, eps],
  ahead: [ahead(a), none, ahead(eps)],
  behind: [behind(a), none, behind(eps)],
  state: [0, alt(3, 4), 3],
  'state-inside-a-term': [cat(0, c), alt(cat(3, c), cat(4, c)), cat(alt(3, 4), c)],
  'targets-are-not-closed': [and(1, 2), alt(3, 4, and(3, 4)), alt(3, and(3, 4))],
  alt: [abc, alt(b, c), b],
  and: [and(abc, ad), alt(and(b, d), and(c, d)), and(alt(b, c), d)],
  'and-of-three': [and(abc, ad, cat(a, not(b))), and(c, d, not(b)), and(alt(b, c), d, not(b))],
  'and-with-nothing': [and(ac, b), none, c],
  all: [all, all, none],
  not: [not(abc), not(alt(b, c)), alt(not(b), not(c))],
  'not-of-nothing': [not(b), all, none],
  cat: [cat(abc, d), alt(cat(b, d), cat(c, d)), cat(alt(b, c), d)],
  'cat-past-a-nullable-part': [cat(star(a), ac), alt(cat(star(a), ac), c), cat(star(a), ac)],
  'cat-with-something-pending': [
    cat(ahead(ad), abc),
    alt(cat(ahead(d), b), cat(ahead(d), c)),
    cat(ahead(d), alt(b, c)),
  ],
  star: [star(abc), alt(cat(b, star(abc)), cat(c, star(abc))), cat(alt(b, c), star(abc))],
  'repeat-from-zero': [repeat(ac, 0, 3), cat(c, repeat(ac, 0, 2)), cat(c, repeat(ac, 0, 3))],
  'repeat-from-one': [
    repeat(alt(ac, ahead(ad)), 1, 3),
    cat(c, repeat(alt(ac, ahead(ad)), 0, 2)),
    cat(c, repeat(alt(ac, ahead(ad)), 1, 2)),
  ],
  'repeat-from-three': [repeat(ac, 3, null), cat(c, repeat(ac, 2, null)), cat(c, star(ac))],
  'repeat-with-empty-rounds': [
    repeat(alt(a, ahead(ad)), 3, 4),
    alt(repeat(alt(a, ahead(ad)), 2, 3), cat(ahead(d), repeat(alt(a, ahead(ad)), 0, 3))),
    repeat(alt(a, ahead(ad)), 2, 3),
  ],
  'repeat-shifts-its-body': [
    star(cat(a, afterAC)),
    cat(afterC, star(cat(a, afterC))),
    cat(afterC, star(cat(a, afterAC))),
  ],
};

/** name: [r, pending(r), a wrong one]. None of these takes the letter a, so ∂ₐ (r·a) is pending(r). */
const guards = {
  'eps-and-class': [alt(eps, b), eps, none],
  class: [b, none, eps],
  'nullable-state': [and(2, eps), eps, none],
  'other-state': [and(4, eps), none, eps],
  alt: [alt(ahead(ac), ahead(ad)), ahead(alt(c, d)), alt(ahead(c), ahead(d))],
  and: [and(ahead(ac), ahead(ad)), ahead(and(c, d)), ahead(alt(c, d))],
  not: [and(eps, not(ahead(ac))), ahead(not(c)), ahead(c)],
  cat: [cat(ahead(ac), star(b), ahead(ad)), ahead(and(c, d)), ahead(c)],
  'optional-repeat': [star(ahead(ac)), eps, ahead(c)],
  'required-repeat': [repeat(ahead(ac), 1, 2), ahead(c), eps],
  ahead: [ahead(ac), ahead(c), ahead(ac)],
  behind: [behind(ahead(ac)), ahead(c), eps],
  'behind-a-letter': [behind(a), none, eps],
};

/** name: [s, shift(s, a)]. ∂ₐ (a·s) is the shift, and s itself is the wrong answer. */
const shifts = {
  // Where no behind is left, the other side of the pair owes nothing to the rule under test.
  'alt-to-the-end': [alt(afterA, b), alt(eps, b)],
  'and-to-the-end': [and(afterA, b), and(eps, b)],
  'not-to-the-end': [not(afterA), not(eps)],
  'cat-to-the-end': [cat(b, afterA, c), cat(b, c)],
  'repeat-to-the-end': [repeat(cat(afterA, b), 2, 3), repeat(b, 2, 3)],
  'ahead-to-the-end': [ahead(cat(b, afterA)), ahead(b)],
  behind: [behind(abc), behind(alt(b, c))],
  'behind-without-the-letter': [alt(behind(b), d), d],
  'behind-in-behind': [behind(cat(a, afterAC)), behind(afterC)],
  alt: [alt(afterAC, a), alt(afterC, a)],
  and: [and(afterAC, a), and(afterC, a)],
  not: [not(afterAC), not(afterC)],
  cat: [cat(afterAC, a, b, behind(ad)), cat(afterC, a, b, behind(d))],
  repeat: [repeat(afterAC, 2, 3), repeat(afterC, 2, 3)],
  ahead: [ahead(cat(a, afterAC)), ahead(cat(a, afterC))],
  state: [cat(3, afterAC), cat(3, afterC)],
};

/** name: [a nullable term, one that is not]. */
const nullables = {
  'eps-and-class': [eps, a],
  state: [whole(0), not(whole(0))],
  alt: [alt(a, eps), alt(a, b)],
  and: [and(eps, star(a)), and(eps, a)],
  'all-and-void': [all, none],
  not: [not(a), not(eps)],
  cat: [cat(star(a), star(b)), cat(star(a), b)],
  'optional-repeat': [star(a), repeat(a, 1, 2)],
  'required-repeat': [repeat(star(a), 2, 2), repeat(a, 2, 2)],
  ahead: [ahead(eps), ahead(a)],
  behind: [behind(eps), behind(a)],
};

const derivativeCase = (name, term, right, wrong) => [
  name,
  derivative(term, right),
  { wrong: ['step', derivative(term, wrong)] },
];

export const derivativeRows = [
  ...Object.entries(derivatives).map(([name, row]) => derivativeCase(`derive-${name}`, ...row)),
  ...Object.entries(guards).map(([name, [r, ...rest]]) => derivativeCase(`guard-${name}`, cat(r, a), ...rest)),
  ...Object.entries(shifts).map(([name, [s, shifted]]) => derivativeCase(`shift-${name}`, cat(a, s), shifted, s)),
  ...Object.entries(nullables).map(([name, [yes, no]]) => {
    const good = refutes(['subset', yes, no, word('')], claimFor(yes));
    return [`nullable-${name}`, good, { wrong: ['verdict', proves(['match', no, '', inspection], claimFor(no))] }];
  }),
];
