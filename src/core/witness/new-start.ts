import { LEFT_IN_RIGHT, RIGHT_IN_LEFT, type Relation } from '../../certificates/evidence.js';
import { Rows } from '../../certificates/rows.js';
import type { Automaton } from '../../certificates/terms.js';
import { mapSubterms } from '../../support/term-table.js';

function joined(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const withRow = ({ offsets, values }: Rows, row: ArrayLike<number>): Rows =>
  new Rows(joined(offsets, [values.length + row.length]), joined(values, row));

/**
 * The witness of a result after a file format has given it one more state, a start with ε-moves to the old ones.
 * `base` is the relation's number for the result's state 0.
 */
export function withNewStart(relation: Relation, base: number, { states, initial }: Automaton): Relation {
  const start = base + states;
  const moved = (reference: number): number => (reference < start ? reference : reference + 1);
  const sets = new Rows(relation.sets.offsets, relation.sets.values.map(moved));
  const oldStarts = initial.map((state) => base + state);
  const pair = relation.left.length;
  return {
    ...relation,
    terms: relation.terms.map((term) => mapSubterms(term, moved)),
    sets: withRow(withRow(sets, [start]), oldStarts),
    left: joined(relation.left, [sets.length]),
    right: joined(relation.right, [sets.length + 1]),
    symmetric: joined(relation.symmetric, [1]),
    // Both sides have the same derivatives, so the pair needs no hint.
    hints: withRow(relation.hints, []),
    conclusion: joined(joined([pair, LEFT_IN_RIGHT], relation.conclusion), [pair, RIGHT_IN_LEFT]),
  };
}
