import { buildSync } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../src/host/files.js';
import { CLI, ROOT, scratchFolder } from '../support/cli.js';

const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

/** Runs a shell line in which `regcert` is the built command. */
const shell = (line, cwd) =>
  spawnSync('sh', ['-c', `regcert() { "$NODE" "$CLI" "$@"; }; ${line}`], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, CLI },
  });

describe.skipIf(process.platform === 'win32')('a file that is being replaced', () => {
  test('stays as it was when there is no room for the new one', () => {
    const cwd = scratchFolder({ 'c.json': 'old' });
    const { status, stdout, stderr } = shell(`ulimit -f 1; regcert subset 'a{300}' 'a*' --cert c.json`, cwd);
    expect([status, stdout, contents(cwd)]).toEqual([2, '', { 'c.json': 'old' }]);
    expect(stderr).toMatch(/^Error: Cannot write "c.json": .* Nothing was changed there.\n$/);
  });

  test('stays as it was on Ctrl-C, and the process ends by that signal', () => {
    const cwd = scratchFolder({ 'c.json': 'old' });
    const program = `import { writeAtomically } from './src/host/files.ts';
      writeAtomically('c.json', (function* () { yield 'half'; process.kill(process.pid, 'SIGINT'); for (;;); })());`;
    const [{ text }] = buildSync({
      stdin: { contents: program, resolveDir: ROOT },
      bundle: true,
      platform: 'node',
      write: false,
    }).outputFiles;
    const { signal, stderr } = spawnSync(process.execPath, { cwd, input: text, encoding: 'utf8' });
    expect([signal, stderr, contents(cwd)]).toEqual(['SIGINT', '', { 'c.json': 'old' }]);
  });

  test('keeps its mode, and a link to it stays a link', () => {
    const folder = scratchFolder();
    const [file, link] = [join(folder, 'file'), join(folder, 'link')];
    writeFileSync(file, 'old', { mode: 0o600 });
    symlinkSync(file, link);
    writeAtomically(link, ['n', 'ew']);
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'new',
      0o600,
      true,
    ]);
  });
});

describe.skipIf(process.platform === 'win32')('standard streams', () => {
  test.each([
    ['a', 0],
    ['b', 1],
  ])('a closed pipe leaves the exit code of the verdict: a against %s', async (other, code) => {
    const child = spawn(process.execPath, [CLI, 'equiv', 'a', other]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, stderr.join('')]).toEqual([code, '']);
  });

  test.skipIf(!existsSync('/dev/full'))('output to a full disk is an error', () => {
    const { status, stderr } = shell('regcert convert a --to dfa > /dev/full');
    expect(status).toBe(2);
    expect(stderr).toMatch(/Error: Cannot write to standard output: the disk is full. .*\n$/);
  });

  test('output to a file that may not grow is an error', () => {
    const { status, stderr } = shell('ulimit -f 0; regcert equiv a a > verdict.txt', scratchFolder());
    expect(status).toBe(2);
    expect(stderr).toMatch(/^Error: Cannot write to standard output: the file would be larger .*\n$/);
  });

  test('a certificate and its verdict can both go to standard output when that is a file', () => {
    const cwd = scratchFolder();
    shell('regcert equiv a a --cert /dev/stdout > out', cwd);
    expect(contents(cwd).out).toMatch(/^\{[^]*\}\nProven/);
  });

  test('a certificate is read whole from a slow pipe and from a named one', () => {
    const cwd = scratchFolder();
    const slowly = '{ head -c 9 c.json; sleep 0.5; tail -c +10 c.json; }';
    const line = `regcert equiv a a --cert c.json && ${slowly} | regcert check - &&
      mkfifo pipe && { { sleep 0.5; cat c.json > pipe; } & regcert check pipe; }`;
    expect(shell(line, cwd).stdout.match(/The certificate is valid/g)).toHaveLength(2);
  });
});
