import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { equiv, holds } from '../../src/index.js';
import { corpusPath, corpusTable } from '../support/corpus.js';

/** What the refusal or the warning must name. */
const CAUSES = {
  'tuple-as-att-1.txt': /not recognised/,
  'bracket-list-2.dot': /is no class/,
  'json-eps-1.json': /"e" is not in the alphabet/,
  'dead-start-1.dot': /cut off/,
  'wrong-cause-1.tex': /TikZ/,
  'mata-initial-1.mata': /Mata starts at/,
  'table-bold-1.csv': /Bold/,
};

/** The table expects a refusal of YAML, which is read. */
const LANGUAGES = { 'wrong-cause-2.yaml': 'a' };

test.each(corpusTable('faults/automata/cases.tsv'))('$file', ({ file: name, expected }) => {
  const options = name.startsWith('foma') ? { writtenBy: 'foma' } : {};
  const operand = { name, content: readFileSync(corpusPath('faults/automata', name)), ...options };
  if (name in CAUSES) {
    const { left, right } = equiv(operand, 'a');
    expect(left?.message ?? right.warnings.join()).toMatch(CAUSES[name]);
  } else expect(holds(equiv(operand, `js:${LANGUAGES[name] ?? expected}`))).toBe(true);
});
