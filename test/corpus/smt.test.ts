import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { empty, holds, match } from '../../src/index.js';
import { corpusPath, corpusTable } from '../support/corpus.js';
import { smtToPattern } from '../support/smt-lib.js';

const problems = corpusTable('benchmarks/boolean-smt/expected.tsv').map((row) => [row.file, row.expected_by_folder]);
const isEmpty = (pattern) => holds(empty(`ext:${pattern}`));
const accepts = (pattern, word) => holds(match(`ext:${pattern}`, word));

it.each(problems)('%s is %s', (file, expected) => {
  const problem = readFileSync(corpusPath('benchmarks/boolean-smt', file), 'utf8');
  expect(isEmpty(smtToPattern(problem, { isEmpty, accepts })) ? 'unsat' : 'sat').toBe(expected);
});
