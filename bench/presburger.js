/** Seeded NFAs as a solver for Presburger arithmetic makes them: small, dense, and over vectors of bits. */
import { pick, seededRandom } from '../test/support/rewrites.js';

const range = (count) => [...Array(count).keys()];

/**
 * `weights · x` is equal to, at most, or congruent to a constant. Numbers come lowest bit first, and a state is the
 * constant that is left for the higher bits.
 */
function randomConstraint(variables, random) {
  const weights = variables.map((variable) => [
    variable,
    random() < 0.7 ? pick([-3, -2, -1, 1, 1, 2, 3, 5], random) : 0,
  ]);
  const [kind, modulus] = [pick(['=', '≤', '≤', 'mod'], random), pick([3, 5, 7], random)];
  return {
    start: Math.floor(random() * (kind === 'mod' ? modulus : 20)),
    accepts: (rest) => (kind === '≤' ? rest >= 0 : rest === 0),
    next(rest, vector) {
      const left = weights.reduce((sum, [variable, weight]) => sum - weight * ((vector >> variable) & 1), rest);
      if (kind === 'mod') return ((left + 20 * modulus) * ((modulus + 1) / 2)) % modulus;
      return kind === '=' && left % 2 !== 0 ? undefined : Math.floor(left / 2);
    },
  };
}

/** A conjunction of constraints on some of `bits` free variables and on two more, which are projected away. */
function presburgerNfa(bits, random) {
  const variables = [...range(bits).filter(() => random() < 0.55), bits, bits + 1];
  const constraints = range(pick([1, 2, 2], random)).map(() => randomConstraint(variables, random));
  const states = [constraints.map(({ start }) => start)];
  const numbers = new Map([[states[0].join(), 0]]);
  const edges = new Map();
  for (const [from, rests] of states.entries()) {
    for (const vector of range(4 << bits)) {
      const next = constraints.map((constraint, at) => constraint.next(rests[at], vector));
      if (next.includes(undefined)) continue;
      if (!numbers.has(next.join())) numbers.set(next.join(), states.push(next) - 1);
      const edge = [from, (vector % (1 << bits)).toString(2).padStart(bits, '0'), numbers.get(next.join())];
      edges.set(edge.join(), edge);
    }
  }
  const accepts = (rests) => constraints.every((constraint, at) => constraint.accepts(rests[at]));
  const accepting = range(states.length).filter((state) => accepts(states[state]));
  return { states: states.length, initial: [0], accepting, edges: [...edges.values()] };
}

/** How many subsets the powerset construction reaches, or more than `most`. */
function countSubsets({ states, edges }, most) {
  const byLetter = new Map();
  for (const [from, letter, to] of edges) {
    if (!byLetter.has(letter)) byLetter.set(letter, new Array(states).fill(0n));
    byLetter.get(letter)[from] |= 1n << BigInt(to);
  }
  const tables = [...new Map([...byLetter.values()].map((table) => [table.join(), table])).values()];
  const subsets = new Set([1n]);
  for (const subset of subsets) {
    if (subsets.size > most) break;
    const members = range(states).filter((state) => (subset >> BigInt(state)) & 1n);
    for (const table of tables) subsets.add(members.reduce((union, state) => union | table[state], 0n));
  }
  return subsets.size;
}

/** Each has 16 to 256 symbols, 5 to 80 states and at most 500 subsets. */
export function presburgerNfas(count, seed = 'presburger') {
  const random = seededRandom(seed);
  const nfas = [];
  while (nfas.length < count) {
    const nfa = presburgerNfa(pick([4, 6, 7, 8, 8], random), random);
    const fits = nfa.states >= 5 && nfa.states <= 80 && nfa.accepting.length > 0;
    if (fits && countSubsets(nfa, 500) <= 500) nfas.push(nfa);
  }
  return nfas;
}
