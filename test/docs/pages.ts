/** The Markdown pages and their code blocks. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.js';

export const filesUnder = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

export const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SPEC.md',
  ...['docs', 'examples', 'test/conformance'].flatMap((folder) => filesUnder(folder, '.md')),
];

export const blocksOf = (page, language) =>
  Array.from(textOf(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)).flatMap(([, tag, code]) =>
    tag === language ? [code] : [],
  );
