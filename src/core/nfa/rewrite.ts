/** What the constructions from one automaton to another share. */
import { EPSILON, type Automaton, type Ranges } from '../../certificates/terms.js';
import { AutomatonBuilder } from '../../support/automaton-builder.js';
import { intersect } from '../../support/ranges.js';
import type { Space, Subject } from '../space/space.js';
import type { Annotated } from '../witness/stands-for.js';

const LEFT_OUT = -1;

/** The automaton with state q renamed to `image[q]`, or left out. Edges without a letter are left out too. */
export function renamed(automaton: Automaton, image: ArrayLike<number>, states: number): Automaton {
  const { labels, from, label, to, names } = automaton;
  const builder = new AutomatonBuilder();
  builder.states = states;
  for (const list of ['initial', 'accepting'] as const) {
    for (const state of automaton[list]) if (image[state] !== LEFT_OUT) builder[list].push(image[state]);
  }
  const numbers: (number | undefined)[] = labels.map(() => undefined);
  for (let edge = 0; edge < from.length; edge++) {
    const letters: Ranges | undefined = labels[label[edge]];
    if (image[from[edge]] === LEFT_OUT || image[to[edge]] === LEFT_OUT || letters?.length === 0) continue;
    const number = label[edge] === EPSILON ? EPSILON : (numbers[label[edge]] ??= builder.labelFor(letters));
    builder.addEdge(image[from[edge]], number, image[to[edge]]);
  }
  if (names === undefined) return builder.build();
  const kept = new Array<string>(states);
  names.forEach((name, state) => image[state] === LEFT_OUT || (kept[image[state]] ??= name));
  return builder.build(kept);
}

/** The states that pass the test, in their order and with their names. */
export function restricted({ automaton, meanings }: Annotated, keeps: (state: number) => boolean): Annotated {
  let states = 0;
  const image = meanings.map((_, state) => (keeps(state) ? states++ : LEFT_OUT));
  return {
    automaton: renamed(automaton, image, states),
    meanings: meanings.filter((_, state) => image[state] !== LEFT_OUT),
  };
}

/** One of the subject's automata over the letters of the alphabet. Each state stands for itself. */
export function annotateOperand(subject: Subject, index: number, space: Space): Annotated {
  const automaton = subject.automata[index];
  const base = space.store.graph.bases[index];
  const labels = automaton.labels.map((ranges) => intersect(ranges, subject.alphabet));
  const meanings = Int32Array.from({ length: automaton.states }, (_, state) => space.sets.singleton(base + state));
  return restricted({ automaton: { ...automaton, labels }, meanings }, () => true);
}
