/** SPEC.md section 4, for the reference checker. It imports nothing from src. */

/** The value of a certificate's text or bytes, or undefined if it breaks the condition `json`. */
export function parsed(input) {
  try {
    const whole =
      typeof input === 'string' ? input : new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(input);
    const text = whole.replace(/^\ufeff/, '');
    const value = JSON.parse(text);
    const outsideStrings = text.replace(/"(?:\\.|[^"\\])*"/gs, '""');
    const keysIn = (item) =>
      typeof item !== 'object' || item === null
        ? 0
        : Object.values(item).reduce(
            (sum, part) => sum + keysIn(part),
            Array.isArray(item) ? 0 : Object.keys(item).length,
          );
    // A key that occurs twice has a colon of its own, but leaves no trace in the value.
    return /\d[.eE]/.test(outsideStrings) || outsideStrings.split(':').length - 1 !== keysIn(value) ? undefined : value;
  } catch {
    return undefined;
  }
}

const n = (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31;
const string = (value) => typeof value === 'string';
const is =
  (...choices) =>
  (value) =>
    choices.includes(value);
const any =
  (...forms) =>
  (value) =>
    forms.some((form) => form(value));
const list = (form) => (value) => Array.isArray(value) && value.every(form);
const tuple =
  (...forms) =>
  (value) =>
    Array.isArray(value) && value.length === forms.length && forms.every((form, at) => form(value[at]));
const optional = (form) => any(is(undefined), form);
const object = (fields) => (value) =>
  typeof value === 'object' &&
  value !== null &&
  Object.keys(value).every((key) => Object.hasOwn(fields, key)) &&
  Object.entries(fields).every(([key, form]) => form(value[key]));

const ns = list(n);
const term = any(
  tuple(is('eps')),
  tuple(is('class', 'alt', 'and', 'cat'), ns),
  tuple(is('not', 'ahead', 'behind', 'automaton'), n),
  tuple(is('repeat'), n, n, any(n, is(null))),
);
const goal = any(
  object({ kind: is('equiv', 'subset', 'disjoint'), left: n, right: n }),
  object({ kind: is('empty'), term: n }),
  object({ kind: is('match'), term: n, word: ns }),
  object({ kind: is('deterministic', 'minimal'), automaton: n }),
);
const automaton = object({
  ...{ states: n, initial: ns, accepting: ns, labels: list(ns), from: ns, to: ns },
  ...{ label: list(any(n, is(-1))), names: optional(list(string)) },
});
const source = any(
  object({
    ...{ kind: is('regex'), dialect: is('js', 'ext', 'textbook', 'posix'), pattern: string, flags: string },
    ...{ match: is('full', 'search'), unicode: optional(string) },
  }),
  object({ kind: is('file'), name: string, sha256: string, format: string, options: list(tuple(string, string)) }),
  object({ kind: is('value') }),
);
const relation = object({
  ...{ rule: is('relation'), direction: is('forward', 'backward'), terms: list(term), labels: list(ns) },
  ...{ sets: list(ns), left: ns, right: ns, symmetric: ns, hints: list(ns), conclusion: ns },
});
const evidence = any(
  relation,
  object({ rule: is('word'), word: ns }),
  object({ rule: is('refinement'), splitters: ns }),
  object({ rule: is('twins'), first: n, second: n, relation }),
  object({ rule: is('inspection') }),
);
const data = (depth) => (value) =>
  any(string, n, is(true, false, null))(value) ||
  (depth > 0 && typeof value === 'object' && Object.values(value).every(data(depth - 1)));
const certificate = (version, source, more) =>
  object({
    ...{ format: is('regcert-certificate'), version: is(version), verdict: is('holds', 'refuted') },
    claim: object({
      ...{ goals: list(goal), operands: list(object({ term: n, source })), readers: n, alphabet: ns, ...more },
      ...{ characters: optional(ns), symbols: list(string), terms: list(term), automata: list(automaton) },
    }),
    evidence: list(evidence),
  });

export const hasShape = any(certificate(1, source), certificate(2, data(16), { question: data(16) }));

export const chunks = (items, size) =>
  Array.from({ length: Math.floor(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

const relationsOf = ({ evidence }) => evidence.map((piece) => piece.relation ?? piece).filter((piece) => piece.sets);

export function allRanges(certificate) {
  const { claim } = certificate;
  const relations = relationsOf(certificate);
  const classes = [claim, ...relations].flatMap(({ terms }) => terms.filter(([operator]) => operator === 'class'));
  const labels = [...claim.automata, ...relations].flatMap((holder) => holder.labels);
  return [claim.alphabet, claim.characters ?? [], ...classes.map(([, ranges]) => ranges), ...labels];
}

/** Calls `demand(condition, isMet)` for every condition of section 4.3. */
export function demandReferences(certificate, demand) {
  const { claim, evidence } = certificate;
  const below = (numbers, bound) => numbers.every((number) => number < bound);
  for (const ranges of allRanges(certificate)) {
    const ascends = ([low, high], at, all) =>
      low <= high && high <= 0x3fffff && (at === 0 || low >= all[at - 1][1] + 2);
    demand('ranges', ranges.length % 2 === 0 && chunks(ranges, 2).every(ascends));
  }
  demand('symbols', below(claim.alphabet, 0x110000 + claim.symbols.length));
  demand('symbols', new Set(claim.symbols).size === claim.symbols.length);
  for (const { states, initial, accepting, labels, from, label, to, names } of claim.automata) {
    demand('automaton-lengths', from.length === label.length && from.length === to.length);
    demand('automaton-lengths', names === undefined || names.length === states);
    demand(
      'automaton-references',
      below([...initial, ...accepting, ...from, ...to], states) && below(label, labels.length),
    );
  }
  const demandTable = (table, start) =>
    table.forEach(([operator, first, min, max], at) => {
      if (operator === 'automaton') demand('term-automaton', first < claim.automata.length);
      else if (operator !== 'eps' && operator !== 'class') demand('term-order', below([first].flat(), start + at));
      if (operator === 'repeat') demand('term-bounds', max === null || min <= max);
    });
  demandTable(claim.terms, 0);
  demand('goal-present', claim.goals.length > 0);
  for (const { left, right, term, automaton } of [...claim.goals, ...claim.operands]) {
    demand('claim-references', ![left, right, term].some((number) => number >= claim.terms.length));
    demand('claim-references', !(automaton >= claim.automata.length));
  }
  demand('evidence-count', evidence.length === claim.goals.length);
  const states = claim.automata.reduce((sum, each) => sum + each.states, 0);
  for (const { terms, labels, sets, left, right, symmetric, hints, conclusion } of relationsOf(certificate)) {
    demandTable(terms, states);
    demand(
      'relation-lengths',
      [right, symmetric, hints].every((column) => column.length === left.length),
    );
    demand('relation-lengths', hints.every((row) => row.length % 3 === 0) && conclusion.length % 2 === 0);
    demand('set-references', below(sets.flat(), states + terms.length));
    demand('pair-references', below([...left, ...right], sets.length) && below(symmetric, 2));
    const triples = hints.flatMap((row) => chunks(row, 3));
    demand(
      'hint-references',
      triples.every(([label]) => label < labels.length),
    );
    for (const [pair, ways] of [...triples.map((triple) => triple.slice(1)), ...chunks(conclusion, 2)]) {
      demand('hint-references', pair < left.length && [1, 2, 3].includes(ways));
    }
  }
}
