// Has a build of the first release store its certificates and answer the programs: node record.js PATH/TO/dist
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { programs, PROJECT, runCommand, STORING } from './programs.js';

const dist = resolve(process.argv[2]);
const library = await import(pathToFileURL(join(dist, 'index.js')));

runCommand(dist, ['gate', '--update']);
for (const [name, args] of Object.entries(STORING)) runCommand(dist, [...args, '--cert', `${name}.cert.json`]);
writeFileSync(join(PROJECT, 'union.cert.json'), library.unwrap(library.union('a$', /b/)).certificate);

const lines = Object.entries(programs(dist, library)).map(
  ([name, run]) => `  ${JSON.stringify(name)}: ${JSON.stringify(run())}`,
);
writeFileSync(join(import.meta.dirname, 'answers.json'), `{\n${lines.join(',\n')}\n}\n`);
