// A short notation for small certificates. It only lays out tables: it proves nothing and simplifies nothing.

export const [A, B, C, D] = [97, 98, 99, 100];

export const letters = (...ranges) => ['class', ranges];
export const [a, b, c, d] = [A, B, C, D].map((letter) => letters(letter, letter));
export const ab = letters(A, B);
export const eps = ['eps'];
export const alt = (...parts) => ['alt', parts];
export const and = (...parts) => ['and', parts];
export const cat = (...parts) => ['cat', parts];
export const not = (part) => ['not', part];
export const ahead = (part) => ['ahead', part];
export const behind = (part) => ['behind', part];
export const repeat = (part, min, max) => ['repeat', part, min, max];
export const star = (part) => repeat(part, 0, null);
export const [none, all] = [alt(), and()];
export const whole = (number) => ['automaton', number];

/** Adds a tree to a table whose first entry has the number `first`. A number stands for that state. */
function enter(tree, table, first) {
  if (typeof tree === 'number') return tree;
  const [operator, part, ...bounds] = tree;
  const inner = (each) => enter(each, table, first);
  let entry = tree;
  if (['alt', 'and', 'cat'].includes(operator)) entry = [operator, part.map(inner)];
  if (['not', 'ahead', 'behind', 'repeat'].includes(operator)) entry = [operator, inner(part), ...bounds];
  return first + place(entry, table);
}

function place(item, list) {
  const known = list.findIndex((other) => JSON.stringify(other) === JSON.stringify(item));
  return known === -1 ? list.push(item) - 1 : known;
}

/** Edges are written `0a1`, or `0-1` for an ε-move, or `0ab1` for the letters from a to b. */
export function automaton(states, initial, accepting, written) {
  const edges = [...written.matchAll(/(\d)(\D+)(\d)/g)];
  const labels = [];
  const label = edges.map(([, , on]) =>
    on === '-' ? -1 : place([on.charCodeAt(0), on.charCodeAt(on.length - 1)], labels),
  );
  return {
    states,
    initial,
    accepting,
    labels,
    from: edges.map((edge) => +edge[1]),
    label,
    to: edges.map((edge) => +edge[3]),
  };
}

/** A pair of sets. Its hints are [class, pair, ways]. */
export const within = (left, right, ...hints) => ({ left, right, hints, symmetric: 0 });
export const equal = (left, right, ...hints) => ({ left, right, hints, symmetric: 1 });

export function relation(pairs, conclusion, direction = 'forward') {
  return (states) => {
    const [terms, labels, sets] = [[], [], []];
    const column = (side) =>
      pairs.map((pair) =>
        place(
          pair[side].map((tree) => enter(tree, terms, states)),
          sets,
        ),
      );
    const [left, right] = [column('left'), column('right')];
    const hints = pairs.map((pair) => pair.hints.flatMap(([on, ...rest]) => [place(on[1], labels), ...rest]));
    const symmetric = pairs.map((pair) => pair.symmetric);
    return { rule: 'relation', direction, terms, labels, sets, left, right, symmetric, hints, conclusion };
  };
}

const lettersOf = (text) => Array.from(text, (letter) => letter.charCodeAt(0));

export const noPairs = relation([], []);
export const word = (text) => () => ({ rule: 'word', word: lettersOf(text) });
export const inspection = () => ({ rule: 'inspection' });
export const refinement =
  (...splitters) =>
  () => ({ rule: 'refinement', splitters });
export const twins = (first, second, proof) => (states) => ({ rule: 'twins', first, second, relation: proof(states) });

/** Each of `goals` is [kind, …arguments, evidence]. */
function certificate(verdict, goals, { alphabet = [A, B], automata = [], ...more } = {}) {
  const terms = [];
  const term = (tree) => enter(tree, terms, 0);
  const goalOf = ([kind, first, second]) => {
    if (kind === 'minimal' || kind === 'deterministic') return { kind, automaton: first };
    if (kind === 'match') return { kind, term: term(first), word: lettersOf(second) };
    return kind === 'empty' ? { kind, term: term(first) } : { kind, left: term(first), right: term(second) };
  };
  const claim = { goals: goals.map(goalOf), operands: [], readers: 1, alphabet, symbols: [], terms, automata, ...more };
  const states = automata.reduce((sum, each) => sum + each.states, 0);
  return {
    format: 'regcert-certificate',
    version: 1,
    verdict,
    claim,
    evidence: goals.map((goal) => goal.at(-1)(states)),
  };
}

export const provesAll = (goals, claim) => certificate('holds', goals, claim);
export const refutesSome = (goals, claim) => certificate('refuted', goals, claim);
export const proves = (goal, claim) => provesAll([goal], claim);
export const refutes = (goal, claim) => refutesSome([goal], claim);

/** A copy with the value at a dotted path replaced, or removed if the value is undefined. */
export function changed(original, path, value) {
  const copy = JSON.parse(JSON.stringify(original));
  const keys = path.split('.');
  const last = keys.pop();
  keys.reduce((holder, key) => holder[key], copy)[last] = value;
  return JSON.parse(JSON.stringify(copy));
}

/** JSON with one field of the certificate to a line. */
export function written({ claim, evidence, ...head }) {
  const fields = Object.entries({ ...head, claim, evidence }).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}
