import assert from 'node:assert/strict';
import { test } from 'vitest';
import { verify } from '../../src/checker/index.js';
import { bytesOf, cases } from './cases.js';

for (const entry of cases) {
  test(entry.file, () => {
    const { left, right } = verify(bytesOf(entry));
    assert.deepEqual([left?.kind ?? right.verdict, left?.rule], [entry.outcome, entry.condition]);
  });
}
