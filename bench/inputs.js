/** Generated inputs. They are seeded, so every run gets the same. An NFA is { states, initial, accepting, edges }. */
import { pick, seededRandom } from '../test/support/rewrites.js';

const range = (count) => [...Array(count).keys()];

/** The NFA of (a|b)*a(a|b){n}. */
export function nthFromEnd(n) {
  const tail = range(n).flatMap((at) => ['a', 'b'].map((letter) => [at + 1, letter, at + 2]));
  return { states: n + 2, initial: [0], accepting: [n + 1], edges: [[0, 'a', 0], [0, 'b', 0], [0, 'a', 1], ...tail] };
}

/** Tabakov and Vardi's model: `density` times as many edges on each letter as there are states. */
export function randomNfa(states, density, seed) {
  const random = seededRandom(seed);
  const state = () => Math.floor(random() * states);
  const edges = ['a', 'b'].flatMap((letter) =>
    range(Math.round(density * states)).map(() => [state(), letter, state()]),
  );
  return { states, initial: [0], accepting: range(states).filter((each) => each === 0 || random() < 0.3), edges };
}

export function mataText({ initial, accepting, edges }) {
  const names = (states) => states.map((state) => `q${state}`).join(' ');
  const lines = edges.map(([from, letter, to]) => `q${from} ${letter} q${to}\n`);
  return `@NFA-explicit\n%Initial ${names(initial)}\n%Final ${names(accepting)}\n${lines.join('')}`;
}

/** A complete DFA as AT&T text over two letters, of which about four states in five are reachable. */
export function randomDfaText(states, letters = ['a', 'b']) {
  const random = seededRandom(`dfa ${states}`);
  const arc = (state, letter) => `${state}\t${Math.floor(random() * states)}\t${letter}\t${letter}\n`;
  const arcs = range(states).map((state) => letters.map((letter) => arc(state, letter)).join(''));
  return (
    arcs.join('') +
    range(states)
      .flatMap((state) => (random() < 0.5 ? `${state}\n` : []))
      .join('')
  );
}

export function randomWords(count) {
  const random = seededRandom('words');
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return range(count).map(() =>
    range(8)
      .map(() => pick(letters, random))
      .join(''),
  );
}

/** Patterns in the style of validators: fields with counts, separators and alternatives. */
export function randomPatterns(count) {
  const random = seededRandom('patterns');
  const atom = () => pick(['\\d', '\\w', '[a-z]', '[A-F0-9]', '-', '\\.', '@', 'x', 'id', '\\s'], random);
  const piece = (depth) =>
    (depth > 0 && random() < 0.3 ? `(?:${sequence(depth - 1)}|${sequence(depth - 1)})` : atom()) +
    pick(['', '', '', '?', '+', '*', '{2}', '{1,3}'], random);
  const sequence = (depth) =>
    range(1 + Math.floor(random() * 4))
      .map(() => piece(depth))
      .join('');
  return range(count).map(() => sequence(1));
}

/** Host names and e-mail addresses whose whole length is limited by a look-ahead. */
export const LENGTH_LIMITED = [
  { name: 'a host name', source: String.raw`^(?=.{1,253}$)(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$` },
  {
    name: 'a host name with a final dot',
    source: String.raw`^(?=.{1,253}\.?$)[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*\.?$`,
  },
  {
    name: 'a host name with look-arounds for hyphens',
    source: String.raw`^(?=.{4,253}$)(?:(?!-)[a-z0-9-]{1,63}(?<!-)\.)+[a-z]{2,63}$`,
  },
  {
    name: 'a host name with a negative look-ahead',
    source: String.raw`^(?!.{256})(?:[a-z0-9_-]{1,63}\.)*[a-z0-9_-]{1,63}$`,
  },
  { name: 'an e-mail address', source: String.raw`^(?=.{6,254}$)[\w.%+-]{1,64}@(?:[a-z0-9-]{1,63}\.)+[a-z]{2,24}$` },
  {
    name: 'an e-mail address with two limits',
    source: String.raw`^(?=.{1,254}$)(?=.{1,64}@)[\w+-]+(?:\.[\w+-]+)*@[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?)*$`,
  },
];
