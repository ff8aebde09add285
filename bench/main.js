// npm run bench [-- SECTION...]. docs/performance.md explains the method.
import { cpus } from 'node:os';
import { gate } from './sections/gate.js';
import { growth } from './sections/growth.js';
import { inclusion } from './sections/inclusion.js';
import { minimisation } from './sections/minimisation.js';
import { regexDfas } from './sections/regex-dfas.js';
import { rewrites } from './sections/rewrites.js';
import { startUp } from './sections/start-up.js';

const SECTIONS = { inclusion, minimisation, 'regex-dfas': regexDfas, rewrites, growth, gate, 'start-up': startUp };

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}`);
  await SECTIONS[name]();
}
