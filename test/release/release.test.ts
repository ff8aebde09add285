import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { ROOT } from '../support/cli.js';
import { programs } from './programs.js';

const answers = JSON.parse(readFileSync(join(import.meta.dirname, 'answers.json'), 'utf8'));

test.each(Object.entries(programs(join(ROOT, 'dist'), library)))('%s answers as in the first release', (name, run) => {
  expect(run()).toMatchObject(answers[name]);
});
