/** The package as its users get it. It needs the npm registry, so it is no part of `npm test`. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

const scratch = mkdtempSync(join(tmpdir(), 'regcert-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (cwd, name, ...args) => run(cwd, 'node', join(ROOT, 'node_modules', '.bin', name), ...args);

/** A repository of the files as they are now, committed or not, with nothing built. */
function snapshot() {
  const repository = join(scratch, 'repository');
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(Boolean)) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, 'git', 'init', '-q');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Snapshot');
  return repository;
}

function packed() {
  const find = () => readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  if (find() === undefined) run(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, find());
}

function projectWith(name, ...specifiers) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specifiers);
  cpSync(join(ROOT, 'examples'), project, { recursive: true });
  return project;
}

function expectMainJob(project) {
  const regcert = (...args) => run(project, join(project, 'node_modules', '.bin', 'regcert'), ...args);
  expect(regcert('equiv', 'basics/patterns.js#SLUG', 'basics/patterns.js#SAFE_SLUG', '--cert', 'proof.json')).toContain(
    'Proven',
  );
  expect(regcert('subset', '/^\\p{Lu}$/u', '/^\\p{L}$/u')).toContain('Proven');
  expect(regcert('check', 'proof.json')).toContain('valid');
  regcert('gate', '--verify', 'project/regcert.yaml');
  regcert('explain', 'proof.json', '-o', 'proof.html');
  expect(readdirSync(project)).toContain('proof.html');
  run(project, 'node', 'node_modules/regcert/dist/regcert-check.mjs', 'proof.json');
}

const PROGRAM = `
  const { certificate, verdict } = unwrap(equiv(/^\\p{Lu}+$/u, /^\\p{Lu}\\p{Lu}*$/u));
  const content = '<structure><type>re</type><expression>a*</expression></structure>';
  console.log([verdict, verify(certificate)._tag, unwrap(equiv({ name: 'a.jff', content }, 'a+')).verdict].join());`;
const IMPORTS = `import { equiv, unwrap } from 'regcert'; import { verify } from 'regcert/checker';`;
const PRINTED = 'holds,Right,refuted';

describe('from npm pack', () => {
  let tarball;
  let project;
  beforeAll(() => {
    tarball = packed();
    project = projectWith('packed', tarball);
  });

  test('the command does the main job', () => expectMainJob(project));

  test('import works', () => {
    expect(run(project, 'node', '--input-type=module', '-e', IMPORTS + PROGRAM).trim()).toBe(PRINTED);
  });

  test('require works', () => {
    const requires = `const { equiv, unwrap } = require('regcert'); const { verify } = require('regcert/checker');`;
    expect(run(project, 'node', '--input-type=commonjs', '-e', requires + PROGRAM).trim()).toBe(PRINTED);
  });

  test('a bundle for browsers runs with nothing of Node', () => {
    const { outputFiles } = buildSync({
      stdin: { contents: IMPORTS + PROGRAM, resolveDir: project },
      bundle: true,
      platform: 'browser',
      write: false,
    });
    const printed = [];
    runInNewContext(outputFiles[0].text, {
      console: { log: (line) => printed.push(line) },
      performance,
      TextDecoder,
      TextEncoder,
    });
    expect(printed).toEqual([PRINTED]);
  });

  test.each(['nodenext', 'preserve'])('the types are sound and strict with module %s', (module) => {
    const misuse = `
      // @ts-expect-error a number is no operand
      equiv(1, 'a');
      const outcome = verify('');
      if (outcome._tag === 'Right') {
        // @ts-expect-error only the checker makes a Verified
        const forged: typeof outcome.right = { ...outcome.right };
      }`;
    writeFileSync(join(project, 'use.ts'), IMPORTS + PROGRAM + misuse);
    expect(tool(project, 'tsc', '--strict', '--noEmit', '--module', module, '--target', 'es2022', 'use.ts')).toBe('');
  });

  test('diff --load finds its child process and its compiler', () => {
    const folder = join(project, 'loaded');
    mkdirSync(folder);
    run(folder, 'git', 'init', '-q');
    run(
      folder,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '-qm',
      'Start',
      '--allow-empty',
    );
    writeFileSync(join(folder, 'a.ts'), 'export const R: RegExp = RegExp(String.fromCharCode(97, 43));');
    const command = join(project, 'node_modules', '.bin', 'regcert');
    expect(run(folder, command, 'diff', '--load', 'a.ts', '--allow', 'added')).toContain('/a+/');
  });

  test('publint finds nothing', () => expect(tool(scratch, 'publint', '--strict', tarball)).toContain('All good'));

  test('attw finds nothing', () => expect(tool(scratch, 'attw', tarball)).toContain('No problems found'));
});

test('installed from a git URL, the command does the main job', () => {
  expectMainJob(projectWith('cloned', `git+${pathToFileURL(snapshot()).href}`));
});

describe('beside vitest', () => {
  let tarball;
  beforeAll(() => {
    tarball = packed();
  });

  test('a version that the matchers do not support still lets the command install', () => {
    const project = projectWith('vitest-old', 'vitest@1', tarball);
    expect(run(project, join(project, 'node_modules', '.bin', 'regcert'), 'equiv', 'a+', 'aa*')).toContain('Proven');
  });

  // vitest 5 needs Node 22, which the package `node` brings.
  test.each([
    ['oldest', ['vitest@3.2.0', 'vite@6']],
    ['newest', ['vitest@5', 'vite', 'node@22']],
  ])('the matchers run and have their types in the %s supported', (name, packages) => {
    const project = projectWith(`vitest-${name}`, ...packages, '@types/node@22', tarball);
    const source = `import { expect, test } from 'vitest';
      import 'regcert/vitest';
      test('matchers', () => {
        expect(/^a+$/).toBeEquivalentTo(/^aa*$/);
        expect(/a/).not.toBeSubsetOf(/b/);
        // @ts-expect-error a number is no operand
        expect(() => expect(/a/).toBeDisjointFrom(1)).toThrow();
      });`;
    writeFileSync(join(project, 'matchers.test.ts'), source);
    expect(run(project, 'npx', '--no', '--', 'vitest', 'run', 'matchers.test.ts')).toMatch(/1 passed/);
    // Without --skipLibCheck, a clash of our declarations with vitest's is reported too. vitest's own faults are not ours.
    const tsc = [
      join(ROOT, 'node_modules', '.bin', 'tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--types',
      'node',
    ];
    const { stdout } = spawnSync('node', [...tsc, '--listFiles', 'matchers.test.ts'], {
      cwd: project,
      encoding: 'utf8',
    });
    expect(stdout).toContain('regcert/dist/types/vitest.d.ts');
    expect(
      stdout.split('\n').filter((line) => /^(?:matchers|node_modules\/regcert).*error|error.*Matchers/.test(line)),
    ).toEqual([]);
  });
});
