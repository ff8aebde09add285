/** An automaton as it is drawn, and what can be marked on it. */
import { EPSILON, type Automaton } from '../../certificates/terms.js';
import { contains, overlaps, unite } from '../../support/ranges.js';
import { runOf } from '../runs.js';
import type { Vocabulary } from './vocabulary.js';

const MOST_STATES = 40;
const MOST_ARROWS = 100;
const MOST_EDGES = 20_000;

export interface Diagram {
  readonly states: readonly { readonly name: string; readonly initial: boolean; readonly accepting: boolean }[];
  /** One for all the edges from one state to another. */
  readonly arrows: readonly { readonly from: number; readonly to: number; readonly text: string }[];
}

export interface Marks {
  readonly caption: string;
  /** States that a word passes, and `from to` for each arrow that it takes. */
  readonly path?: { readonly states: readonly number[]; readonly arrows: readonly string[] };
  /** States to look at: where a word ends, or where a defect is. */
  readonly focus?: readonly number[];
  /** For each state its block, or −1. */
  readonly blocks?: readonly number[];
}

/** Edges on letters outside the alphabet are left out. Undefined if the picture would be too large to read. */
export function diagramOf(
  automaton: Automaton,
  nameOf: (state: number) => string,
  vocabulary: Vocabulary,
): Diagram | undefined {
  const { states, initial, accepting, labels, from, label, to } = automaton;
  if (states === 0 || states > MOST_STATES || from.length > MOST_EDGES) return undefined;
  const bundles = new Map<number, Set<number>>();
  label.forEach((each, edge) => {
    if (each !== EPSILON && !overlaps(labels[each], vocabulary.claim.alphabet)) return;
    const key = from[edge] * states + to[edge];
    bundles.set(key, (bundles.get(key) ?? new Set<number>()).add(each));
  });
  if (bundles.size > MOST_ARROWS) return undefined;
  return {
    states: Array.from({ length: states }, (_, state) => ({
      name: nameOf(state),
      initial: initial.includes(state),
      accepting: accepting.includes(state),
    })),
    arrows: Array.from(bundles, ([key, bundle]) => {
      const texts = bundle.delete(EPSILON) ? ['ε'] : [];
      if (bundle.size > 0) texts.push(vocabulary.letters(unite([...bundle].map((each) => labels[each]))));
      return { from: Math.floor(key / states), to: key % states, text: texts.join(', ') };
    }),
  };
}

export function pathMarks(automaton: Automaton, word: Int32Array): Marks {
  const { labels, from, label, to, accepting } = automaton;
  const run = [...runOf(automaton, word)];
  const arrows = new Set<string>();
  const seen = new Set<string>();
  run.forEach((states, at) => {
    const move = `${states.join()} ${word[at]}`;
    if (seen.has(move)) return;
    seen.add(move);
    label.forEach((each, edge) => {
      const taken = each === EPSILON || (at < word.length && contains(labels[each], word[at]));
      if (taken && states.includes(from[edge])) arrows.add(`${from[edge]} ${to[edge]}`);
    });
  });
  const last = run[run.length - 1];
  const path = { states: [...new Set(run.flat())], arrows: [...arrows] };
  if (last.length === 0) {
    const caption = "The word's path is marked. It finds no move from a filled state, and is rejected.";
    return { caption, path, focus: run.at(-2) };
  }
  const outcome = last.some((state) => accepting.includes(state)) ? 'accepted' : 'rejected';
  return { caption: `The word's path is marked. It ends in a filled state, and is ${outcome}.`, path, focus: last };
}
