// Writes the suite's files and index.json. It removes nothing, and leaves stored/ as it is.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { bindingFiles, built } from './suite.js';

const at = (path) => new URL(`../${path}`, import.meta.url);

for (const { file, bytes } of built) {
  mkdirSync(at(file.split('/')[0]), { recursive: true });
  writeFileSync(at(file), bytes);
}
mkdirSync(at('binding'), { recursive: true });
for (const [name, text] of Object.entries(bindingFiles)) writeFileSync(at(`binding/${name}`), text);
const stored = readdirSync(at('stored'))
  .filter((name) => name.endsWith('.cert.json'))
  .map((name) => ({ file: `stored/${name}`, outcome: JSON.parse(readFileSync(at(`stored/${name}`), 'utf8')).verdict }));
const lines = [...built, ...stored].map((entry) => `  ${JSON.stringify({ ...entry, bytes: undefined })}`);
writeFileSync(at('index.json'), `[\n${lines.join(',\n')}\n]\n`);
