import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { regcertJson, scratchFolder } from '../support/cli.js';

/** The tests may run inside a git hook, whose variables would point git at this project. */
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
const SETTINGS = [
  'user.name=test',
  'user.email=test@example.org',
  'commit.gpgsign=false',
  'protocol.file.allow=always',
];

export const git = (cwd, ...words) =>
  execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...words], {
    cwd,
    env,
    stdio: 'pipe',
    encoding: 'utf8',
  }).trim();

export function commit(cwd) {
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '--no-verify', '-m', 'change');
}

/** Null deletes a file. */
export function write(cwd, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    if (content === null) rmSync(join(cwd, name));
    else writeFileSync(join(cwd, name), content);
  }
}

/** A repository whose one commit has `before`, and whose working tree has `after` over it. */
export function repository(before, after = {}) {
  const cwd = scratchFolder(before);
  git(cwd, 'init');
  commit(cwd);
  write(cwd, after);
  return cwd;
}

/** The same from one table. Each file has its text, or a pair of texts, or one text with edits written «old¦new». */
export function edited(files) {
  const sideOf = (text, at) =>
    Array.isArray(text) ? text[at] : text.replace(/«([^]*?)¦([^]*?)»/g, at === 0 ? '$1' : '$2');
  return repository(
    ...[0, 1].map((at) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, sideOf(text, at)]))),
  );
}

export const diff = (cwd, ...words) => regcertJson(['diff', ...words], { cwd, env });
export const listed = ({ changes }) => changes.map(({ name, verdict }) => `${name} ${verdict}`);
