/** The files that differ between a revision and the working tree. git runs without a shell. */
import { spawnSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { join, relative } from 'node:path';
import { InputError, LimitError } from '../support/failures.js';
import { quote } from '../support/text.js';

/** One side of a change. Its path is relative to the working folder. */
export interface Version {
  readonly path: string;
  readonly kind: 'file' | 'link' | 'submodule';
}

export interface OldVersion extends Version {
  readonly blob: string;
}

export interface FileChange {
  readonly before?: OldVersion;
  readonly after?: Version;
}

const KINDS = new Map<string, Version['kind']>([
  ['120000', 'link'],
  ['160000', 'submodule'],
]);

/** The user's own configuration must not hide a change, or list a file that was only touched. */
const SETTINGS = ['-c', 'diff.relative=false', '-c', 'diff.autoRefreshIndex=true'];
const RAW_DIFF = ['diff', '--raw', '-z', '-M', '--no-abbrev', '--ignore-submodules=untracked'];

function tryGit(words: readonly string[], input?: string): { ok: boolean; output: Buffer; complaint: string } {
  const { status, stdout, stderr, error } = spawnSync('git', [...SETTINGS, ...words], {
    input,
    maxBuffer: 2 ** 31 - 1,
  });
  const code = error !== undefined && 'code' in error ? String(error.code) : undefined;
  if (code === 'ENOBUFS') throw new LimitError('The changed files come to over 2 GB. Give paths after the revision.');
  if (stderr === null) throw new InputError(`diff needs git, which could not be run (${code}). Install it.`);
  const complaint = stderr
    .toString()
    .trim()
    .split('\n')[0]
    .replace(/^(?:fatal|error): /, '');
  return { ok: status === 0, output: stdout, complaint };
}

function git(words: readonly string[], input?: string): Buffer {
  const { ok, output, complaint } = tryGit(words, input);
  if (ok) return output;
  throw new InputError(
    `git ${words[0]} failed: ${complaint}. Run diff in a git working tree, with paths that git knows.`,
  );
}

const lineOf = (output: Buffer): string => output.toString().replace(/\r?\n$/, '');
const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

function treeOf(ref: string): string {
  if (ref.startsWith('-')) throw new InputError(`${quote(ref)} starts with a dash, so it is no revision.`);
  const named = tryGit(['rev-parse', '--verify', '--quiet', ref]);
  const tree = named.ok ? tryGit(['rev-parse', '--verify', '--quiet', `${lineOf(named.output)}^{tree}`]) : named;
  if (tree.ok && /^[\da-f]+$/.test(lineOf(tree.output))) return lineOf(tree.output);
  const advice = ref.includes('..')
    ? 'Give one revision, not a range; git merge-base finds where a branch began.'
    : lineOf(git(['rev-parse', '--is-shallow-repository'])) === 'true'
      ? 'This clone is shallow: fetch the revision, or run git fetch --unshallow (fetch-depth: 0 on GitHub, GIT_DEPTH: 0 on GitLab).'
      : ref === 'HEAD'
        ? 'The repository has no commit yet.'
        : 'Check the name, or fetch it. Paths go after the revision.';
  throw new InputError(`git does not know the revision ${quote(ref)}. ${advice}`);
}

/** The whole repository, from whichever folder, unless git's `pathspecs` narrow it. */
export function changedFiles(ref: string, pathspecs: readonly string[]): FileChange[] {
  const top = lineOf(git(['rev-parse', '--show-toplevel']));
  const tree = treeOf(ref);
  const local = (path: string): string => relative('', join(top, path));
  // Exclusions alone would make git start from the working folder.
  const included = pathspecs.filter((pathspec) => !/^:(?:\/?[!^]|\([^)]*exclude)/.test(pathspec));
  const scope = ['--', ...(included.length === 0 ? [':/'] : []), ...pathspecs];
  // A mistyped path must not pass for one without changes.
  if (included.length > 0) {
    git(['ls-files', '--error-unmatch', '-co', '--exclude-standard', `--with-tree=${tree}`, '--', ...included]);
  }

  const changes: FileChange[] = [];
  const fields = fieldsOf(git([...RAW_DIFF, tree, ...scope]));
  for (let at = 0; at < fields.length;) {
    const [oldMode, newMode, blob, , status] = fields[at++].slice(1).split(' ');
    const oldPath = local(fields[at++]);
    const newPath = status.startsWith('R') ? local(fields[at++]) : oldPath;
    changes.push({
      before: Number(oldMode) === 0 ? undefined : { path: oldPath, kind: KINDS.get(oldMode) ?? 'file', blob },
      after: Number(newMode) === 0 ? undefined : { path: newPath, kind: KINDS.get(newMode) ?? 'file' },
    });
  }
  for (const name of fieldsOf(git(['ls-files', '-z', '--others', '--exclude-standard', '--full-name', ...scope]))) {
    const path = local(name);
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;
    changes.push({ after: { path, kind: name.endsWith('/') ? 'submodule' : isLink ? 'link' : 'file' } });
  }
  return changes;
}

/** The content of each blob that this clone has, from one run of git. */
export function readBlobs(blobs: readonly string[]): Map<string, Uint8Array> {
  const contents = new Map<string, Uint8Array>();
  const output = git(['cat-file', '--batch'], blobs.map((blob) => `${blob}\n`).join(''));
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [blob, , size] = output.toString('latin1', at, start - 1).split(' ');
    if (size !== undefined) contents.set(blob, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return contents;
}
