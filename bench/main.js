// npm run bench [-- SECTION...]. docs/performance.md explains the method.
import { cpus } from 'node:os';
import { coq } from './sections/coq.js';
import { gate } from './sections/gate.js';
import { growth } from './sections/growth.js';
import { inclusion } from './sections/inclusion.js';
import { matches } from './sections/matches.js';
import { minimisation } from './sections/minimisation.js';
import { regexDfas } from './sections/regex-dfas.js';
import { cold, counts, dense, everyday } from './sections/release.js';
import { rewrites } from './sections/rewrites.js';
import { startUp } from './sections/start-up.js';

/** These time this tree in turns with the first release. The name `release` asks for them all. */
const AGAINST_RELEASE = { dense, everyday, cold, minimisation, counts, 'start-up': startUp };

const SECTIONS = { inclusion, 'regex-dfas': regexDfas, rewrites, ...AGAINST_RELEASE, matches, coq, growth, gate };

const asked = process.argv.slice(2).flatMap((name) => (name === 'release' ? Object.keys(AGAINST_RELEASE) : name));
if (asked.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(', ')}; release is a group of them.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}`);
  await SECTIONS[name]();
}
