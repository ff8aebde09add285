/**
 * SPEC.md section 3, copied out as plainly as it can be. A normal form is a tree with a `key` that spells it out;
 * nothing is shared or remembered. It imports nothing from src.
 */

const make = (operator, parts = [], data = []) => ({
  operator,
  parts,
  data,
  key: `${operator}${data}(${parts.map((part) => part.key)})`,
});

export const [EPS, VOID, ALL] = [make('eps'), make('alt'), make('and')];

export const same = (first, second) => first.key === second.key;
export const holds = (set, term) => set.some((member) => same(member, term));
export const members = (term) => (term.operator === 'alt' ? term.parts : [term]);

export function inRanges(ranges, letter) {
  return ranges.some((low, at) => at % 2 === 0 && low <= letter && letter <= ranges[at + 1]);
}

function flattened(operator, terms) {
  const parts = terms.flatMap((term) => (term.operator === operator ? term.parts : [term]));
  return [...new Map(parts.map((part) => [part.key, part])).values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

export function alt(terms) {
  const parts = flattened('alt', terms);
  if (holds(parts, ALL)) return ALL;
  return parts.length === 1 ? parts[0] : make('alt', parts);
}

export function and(terms) {
  const parts = flattened('and', terms);
  if (holds(parts, VOID) || parts.some((part) => part.operator === 'not' && holds(parts, part.parts[0]))) return VOID;
  return parts.length === 1 ? parts[0] : make('and', parts);
}

function not(term) {
  if (same(term, VOID)) return ALL;
  if (same(term, ALL)) return VOID;
  return term.operator === 'not' ? term.parts[0] : make('not', [term]);
}

function look(operator, term) {
  if (same(term, VOID)) return VOID;
  return same(term, ALL) ? EPS : make(operator, [term]);
}

function repeat(term, min, max) {
  if (max === 0 || same(term, EPS)) return EPS;
  if (same(term, VOID)) return min === 0 ? EPS : VOID;
  return min === 1 && max === 1 ? term : make('repeat', [term], [min, max]);
}

function cat(r, s) {
  if (same(s, EPS)) return r;
  if (same(r, EPS)) return s;
  if (r.operator === 'cat') return cat(r.parts[0], cat(r.parts[1], s));
  if (same(r, VOID) || same(s, VOID)) return VOID;
  const merged = (h) => look('ahead', and([r.parts[0], h.parts[0]]));
  if (r.operator === 'ahead' && s.operator === 'ahead') return merged(s);
  if (r.operator === 'ahead' && s.operator === 'cat' && s.parts[0].operator === 'ahead') {
    return cat(merged(s.parts[0]), s.parts[1]);
  }
  return make('cat', [r, s]);
}

/** For each automaton, its states as terms. */
export function statesOf(automata) {
  return automata.map((automaton, index) => {
    const states = Array.from({ length: automaton.states }, (_, state) => make('state', [], [index, state]));
    return states.map((state) => Object.assign(state, { automaton, states }));
  });
}

/** The normal forms of `before` and then of a table's entries. */
export function normalForms(table, before, automata) {
  const [forms, states] = [[...before], statesOf(automata)];
  for (const [operator, first, min, max] of table) {
    const parts = () => first.map((part) => forms[part]);
    const rules = {
      eps: () => EPS,
      class: () => (first.length === 0 ? VOID : make('class', [], first)),
      alt: () => alt(parts()),
      and: () => and(parts()),
      cat: () => parts().reduceRight((rest, part) => cat(part, rest), EPS),
      not: () => not(forms[first]),
      ahead: () => look('ahead', forms[first]),
      behind: () => look('behind', forms[first]),
      repeat: () => repeat(forms[first], min, max ?? Infinity),
      automaton: () => alt([...automata[first].initial].map((state) => states[first][state])),
    };
    forms.push(rules[operator]());
  }
  return forms;
}

function closure({ automaton: { from, label, to }, data }) {
  const reached = new Set([data[1]]);
  for (const state of reached)
    from.forEach((source, edge) => source === state && label[edge] === -1 && reached.add(to[edge]));
  return reached;
}

export function nullable(term) {
  const { operator, parts, data } = term;
  if (operator === 'eps') return true;
  if (operator === 'class') return false;
  if (operator === 'state') return term.automaton.accepting.some((state) => closure(term).has(state));
  if (operator === 'alt') return parts.some(nullable);
  if (operator === 'and' || operator === 'cat') return parts.every(nullable);
  if (operator === 'not') return !nullable(parts[0]);
  if (operator === 'repeat') return data[0] === 0 || nullable(parts[0]);
  return nullable(parts[0]);
}

function guard(term) {
  const { operator, parts, data } = term;
  if (operator === 'eps') return ALL;
  if (operator === 'class') return VOID;
  if (operator === 'state') return nullable(term) ? ALL : VOID;
  if (operator === 'alt') return alt(parts.map(guard));
  if (operator === 'and' || operator === 'cat') return and(parts.map(guard));
  if (operator === 'not') return not(guard(parts[0]));
  if (operator === 'repeat') return data[0] === 0 ? ALL : guard(parts[0]);
  return operator === 'ahead' ? parts[0] : guard(parts[0]);
}

function shift(term, letter) {
  const { operator, parts, data } = term;
  if (operator === 'behind') return look('behind', derive(parts[0], letter));
  const shifted = parts.map((part) => shift(part, letter));
  if (operator === 'alt') return alt(shifted);
  if (operator === 'and') return and(shifted);
  if (operator === 'not') return not(shifted[0]);
  if (operator === 'cat') return cat(shifted[0], shifted[1]);
  if (operator === 'repeat') return repeat(shifted[0], data[0], data[1]);
  return operator === 'ahead' ? look('ahead', shifted[0]) : term;
}

export function derive(term, letter) {
  const { operator, parts, data } = term;
  const [r, s] = parts;
  const eachBefore = (set, last) => alt(members(set).map((member) => cat(member, last)));
  const eachAfter = (first, set) => alt(members(set).map((member) => cat(first, member)));
  const pending = () => look('ahead', derive(guard(r), letter));
  const again = (min) => eachBefore(derive(r, letter), repeat(shift(r, letter), min, data[1] - 1));
  switch (operator) {
    case 'class':
      return inRanges(data, letter) ? EPS : VOID;
    case 'state': {
      const [{ from, label, labels, to }, sources] = [term.automaton, closure(term)];
      const taken = (edge) => sources.has(from[edge]) && label[edge] !== -1 && inRanges(labels[label[edge]], letter);
      return alt([...to].filter((_, edge) => taken(edge)).map((state) => term.states[state]));
    }
    case 'alt':
      return alt(parts.map((part) => derive(part, letter)));
    case 'and': {
      const extend = (choices, part) => members(derive(part, letter)).flatMap((x) => choices.map((xs) => [...xs, x]));
      return alt(parts.reduce(extend, [[]]).map(and));
    }
    case 'not':
      return not(derive(r, letter));
    case 'cat':
      return alt([eachBefore(derive(r, letter), shift(s, letter)), eachAfter(pending(), derive(s, letter))]);
    case 'repeat':
      return data[0] <= 1 ? again(0) : alt([again(data[0] - 1), eachAfter(pending(), again(0))]);
    default:
      return VOID;
  }
}
