import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { subset, unwrap } from '../../src/index.js';
import { corpusPath, corpusTable } from '../support/corpus.js';

/** Runs a word through an explicit .mata file, with none of the product's code. */
function accepts(text, word) {
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  const listed = (key) => lines.filter(([first]) => first === key).flatMap((fields) => fields.slice(1));
  const step = (states, letter) =>
    new Set(lines.filter(([from, on]) => on === letter && states.has(from)).map(([, , to]) => to));
  const reached = word.reduce(step, new Set(listed('%Initial')));
  return listed('%Final').some((state) => reached.has(state));
}

test.each(corpusTable('benchmarks/expected.tsv'))('$id: included is $included', ({ lhs, rhs, included }) => {
  const files = [lhs, rhs].map((name) => ({ name, content: readFileSync(corpusPath('benchmarks', name), 'utf8') }));
  const { verdict, witness } = unwrap(subset(...files));
  expect(verdict).toBe(included === 'true' ? 'holds' : 'refuted');
  if (witness !== null) expect(files.map(({ content }) => accepts(content, witness))).toEqual([true, false]);
});
