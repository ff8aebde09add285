import { join } from 'node:path';
import { expect, test } from 'vitest';
import { regcert, regcertJson, scratchFolder } from '../support/cli.js';
import { commit, diff, edited, env, git, listed, repository, write } from './repository.js';

const regex = (letter) => `export const R = /${letter}/;`;
const edits = ({ changes }) =>
  changes.map(({ name, before, after }) => `${name} ${before?.pattern}>${after?.pattern}`).join();

test('--staged, ranges, and paths after --', () => {
  const cwd = repository({ 'src/a.js': regex('a'), 'b.js': regex('a') });
  git(cwd, 'branch', 'side');
  write(cwd, { 'b.js': regex('m') });
  commit(cwd);
  git(cwd, 'tag', 'ahead');
  git(cwd, 'checkout', 'side');
  write(cwd, { 'src/a.js': regex('b') });
  commit(cwd);
  write(cwd, { 'src/a.js': regex('c') });
  git(cwd, 'add', '-A');
  write(cwd, { 'src/a.js': regex('d'), 'new.js': regex('n') });
  expect(edits(diff(cwd, '--staged'))).toBe('src/a.js#R b>c');
  expect(edits(diff(cwd, 'ahead..HEAD'))).toBe('b.js#R m>a,src/a.js#R a>b');
  expect(edits(diff(cwd, 'ahead...'))).toBe('src/a.js#R a>b');
  const afterDashes = (word) => JSON.parse(regcert(['diff', '--json', '--', word], { cwd, env }).stdout);
  expect(edits(afterDashes('src'))).toBe('src/a.js#R b>d');
  git(cwd, 'branch', 'src');
  expect(afterDashes('src').message).toMatch(/both a path and a revision/);
});

test('what a hook inherits changes nothing', () => {
  const main = repository({ 'top.js': regex('t'), 'sub/a.js': regex('a') });
  const tree = join(scratchFolder(), 'linked');
  git(main, 'worktree', 'add', tree);
  write(tree, { 'sub/a.js': regex('b') });
  const GIT_DIR = git(tree, 'rev-parse', '--absolute-git-dir');
  const inherited = { GIT_DIR, GIT_INDEX_FILE: join(GIT_DIR, 'index'), GIT_LITERAL_PATHSPECS: '1' };
  expect(
    edits(regcertJson(['diff', 'HEAD', ':!none'], { cwd: join(tree, 'sub'), env: { ...env, ...inherited } })),
  ).toBe('a.js#R a>b');
});

test.skipIf(process.platform === 'win32')('the old side goes through the smudge filter', () => {
  const cwd = repository({ '.gitattributes': '*.js filter=mask' });
  git(cwd, 'config', 'filter.mask.clean', 'sed s/secret/X/');
  git(cwd, 'config', 'filter.mask.smudge', 'sed s/X/secret/');
  write(cwd, { 'a.js': 'const S = /secret/, R = /a/;' });
  commit(cwd);
  write(cwd, { 'a.js': 'const S = /secret/, R = /b/;' });
  expect(edits(diff(cwd))).toBe('a.js#R a>b');
});

test('a file that a sparse checkout leaves out is read from the index', () => {
  const cwd = edited({
    'in/a.js': '',
    'out/a.js': 'import { S } from "./s"; export const R = RegExp(S + "«a¦b»");',
    'out/s.js': 'export const S = "s";',
  });
  commit(cwd);
  git(cwd, 'sparse-checkout', 'set', 'in');
  expect(edits(diff(cwd, 'HEAD~1'))).toBe('out/a.js#R sa>sb');
});

test('a submodule is compared if it is checked out, and else named', () => {
  const cwd = repository({ 'a.js': '' });
  git(cwd, 'submodule', 'add', repository({ 'lib.js': regex('a') }), 'vendor');
  commit(cwd);
  write(cwd, { 'vendor/lib.js': regex('b') });
  commit(join(cwd, 'vendor'));
  commit(cwd);
  expect(edits(diff(cwd, 'HEAD~1'))).toBe('vendor/lib.js#R a>b');
  git(cwd, 'submodule', 'deinit', '-f', 'vendor');
  expect(diff(cwd, 'HEAD~1')).toMatchObject({ status: 0, changes: [], skipped: [{ file: 'vendor' }] });
});

test('many moved files that look alike find their own new place', () => {
  const files = (folder, text) =>
    Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`${folder}/${at}.js`, text(at)]));
  const before = files('old', (at) => `const R = /x${at}/, S = /s/;`);
  const after = files('new', (at) => `const R = /x${at}${at === 7 ? '+' : ''}/, S = /s/;`);
  const run = diff(repository(before, { ...files('old', () => null), ...after }));
  expect(listed(run)).toEqual(['new/7.js#R wider', 'new/7.js#S same']);
});
