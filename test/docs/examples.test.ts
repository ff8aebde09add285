import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { CLI, ROOT, scratchFolder } from '../support/cli.js';
import { blocksOf, filesUnder, PAGES, textOf } from './pages.js';

/** A folder with the examples in it and regcert installed. */
function playground() {
  const cwd = scratchFolder();
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(ROOT, join(cwd, 'node_modules', 'regcert'));
  symlinkSync(CLI, join(cwd, 'node_modules', '.bin', 'regcert'));
  return {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PATH: join(cwd, 'node_modules', '.bin') + delimiter + process.env.PATH },
  };
}

const matching = (shown) =>
  new RegExp(
    `^${shown
      .trim()
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/\s*…\s*/g, '[^]*')}$`,
  );

const shell = (script, options) => spawnSync('sh', ['-ec', script], options);

/** What a page takes for granted. */
const SCENES = {
  [join('docs', 'diff.md')]: String.raw`
    mkdir src; echo node_modules > .gitignore
    printf '%s\n' 'export const ID = /^\d{4}/;' > src/order.ts
    git init -q; git add .; git -c user.name=test -c user.email=test@example.com -c commit.gpgSign=false commit -qm start
    printf '%s\n' 'export const ID = /^\d{4}$/;' > src/order.ts`,
};

test.each(PAGES.filter((page) => blocksOf(page, 'console').length > 0))(
  'the commands in %s print what it shows',
  (page) => {
    const options = playground();
    if (page in SCENES) expect(shell(SCENES[page], options).status).toBe(0);
    for (const step of blocksOf(page, 'console').join('').split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.split('\n');
      expect(spawnSync('sh', ['-c', `exec 2>&1; ${command}`], options).stdout.trim(), command).toMatch(
        matching(shown.join('\n')),
      );
    }
  },
);

/** The `sh` blocks that call nothing but regcert. They show no output. */
const scriptsOf = (page) =>
  blocksOf(page, 'sh').filter((script) => /^(?:(?:#|(?:exec )?(?:npx )?regcert ).*\n)+$/.test(script));

test.each(PAGES.filter((page) => scriptsOf(page).length > 0))('the scripts in %s succeed', (page) => {
  const options = playground();
  for (const script of scriptsOf(page))
    expect(shell(script.replaceAll('npx ', ''), options), script).toMatchObject({ status: 0 });
});

test('the vitest example passes', () => {
  const options = playground();
  const vitest = dirname(createRequire(import.meta.url).resolve('vitest/package.json'));
  symlinkSync(vitest, join(options.cwd, 'node_modules', 'vitest'));
  writeFileSync(join(options.cwd, 'example.test.ts'), blocksOf('docs/gate.md', 'ts')[0]);
  const { stdout } = spawnSync(process.execPath, [join(vitest, 'vitest.mjs'), 'run', '--reporter=json'], options);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 1 });
});

test.each([
  ['json', 'ext:[+-]?[0-9]+<EOF>'],
  ['csv', 'textbook:(a+b)*ab*'],
])('the %s automaton among the formats has the language %s', (format, regex) => {
  const file = { name: `example.${format}`, content: blocksOf('docs/formats.md', format)[0] };
  expect(library.unwrap(library.equiv(file, regex))).toMatchObject({ verdict: 'holds', warnings: [] });
});

/** A line `value; // expected` becomes an assertion. */
function expectToRun(code) {
  const options = playground();
  const asserted = code.replace(/^(?!const |import )(\S.*); \/\/ (.*)$/gm, 'assert.deepStrictEqual($1, $2);');
  writeFileSync(join(options.cwd, 'example.mjs'), `import assert from 'node:assert';\n${asserted}`);
  expect(spawnSync(process.execPath, ['example.mjs'], options)).toMatchObject({ status: 0, stderr: '' });
}

test.each(PAGES.flatMap((page) => blocksOf(page, 'js').map((code, index) => [index + 1, page, code])))(
  'code block %i of %s does what it says',
  (_, __, code) => expectToRun(code),
);

test('every exported function has an example, which does what it says', () => {
  const documented = filesUnder('src', '.ts').flatMap((file) => [
    ...textOf(file).matchAll(/@example\n((?: \* .*\n)+) \*\/\nexport function (\w+)/g),
  ]);
  const functions = [...Object.keys(library).filter((name) => name !== 'RegcertError'), 'verify'];
  expect([...new Set(documented.map(([, , name]) => name))].sort()).toEqual(functions.sort());
  const blocks = documented.map(([, example]) => `{\n${example.replace(/^ \* /gm, '')}}\n`);
  expectToRun(
    `import { ${Object.keys(library)} } from 'regcert';\nimport { verify } from 'regcert/checker';\n${blocks.join('')}`,
  );
});

test.each(['examples/tour.js'])('%s runs', (script) => {
  expect(spawnSync(process.execPath, [script], { cwd: ROOT, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Proven.*Refuted/s),
  });
});
