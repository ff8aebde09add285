import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Tests run from the root of the repository. */
export const SUITE = join(process.cwd(), 'test', 'conformance');

export const cases = JSON.parse(readFileSync(join(SUITE, 'index.json'), 'utf8'));

export const bytesOf = ({ file }) => readFileSync(join(SUITE, file));
