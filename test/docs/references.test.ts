import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';
import { filesUnder, PAGES, textOf } from './pages.js';

const anchorsOf = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links, paths and npm scripts in %s exist', (page) => {
  const text = textOf(page);
  const prose = text.replace(/```.*?```|`.*?`/gs, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  const { scripts } = JSON.parse(textOf('package.json'));
  const unknown = Array.from(text.matchAll(/npm run ([\w:-]+)/g)).filter(([, name]) => !(name in scripts));
  const ownPaths = text.matchAll(
    /`((?:src\/(?:api|certificates|checker|core|formats)|test|docs|scripts|bench)\/[\w./-]+)`/g,
  );
  const missing = Array.from(ownPaths).filter(([, path]) => !existsSync(join(ROOT, path)));
  expect([...broken, ...unknown, ...missing].map(([mention]) => mention)).toEqual([]);
});

test('the README lists every page of the docs', () => {
  expect(filesUnder('docs', '.md').filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});
