import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diskAt } from '../../src/host/disk.js';
import { formOf } from '../../src/sources/operands/form.js';
import { regcert, regcertJson, ROOT, scratchFolder } from '../support/cli.js';

const basics = { cwd: join(ROOT, 'examples', 'basics') };

test('a proof is written, and then checked', () => {
  const cwd = scratchFolder();
  const claim = ['equiv', '(a|b)*a(a|b){100}', '(a*b*)*a(a|b){100}'];
  expect(regcert([...claim, '--cert', 'c.json'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Proven.*whole-string.*checker/s),
  });
  expect(regcertJson(['check', 'c.json'], { cwd })).toMatchObject({ status: 0, verdict: 'holds', witness: null });
  expect(regcertJson(['check', 'c.json', ...claim], { cwd })).toMatchObject({ status: 0, verdict: 'holds' });
});

test('a refutation exits 1, and its JSON has the fixed fields', () => {
  const timing = { readMs: expect.any(Number), proveMs: expect.any(Number), checkMs: expect.any(Number) };
  expect(regcertJson(['equiv', '-?\\d+', '-?\\d*'])).toMatchObject({
    status: 1,
    verdict: 'refuted',
    witness: '',
    acceptedBy: 'right',
    timing,
  });
});

test('invisible characters are escaped', () => {
  const { stdout } = regcert(['subset', '\x1b\u2028', 'a']);
  expect(stdout).toContain('"\\u001b\\u2028"');
  expect(stdout).not.toMatch(/[\x1b\u2028]/);
});

test('equal searches come with the reminder that they may match different text', () => {
  expect(regcert(['equiv', '/ab|a/', '/a|ab/']).stdout).toContain('different text');
});

test('a syntax error has a caret under the spot', () => {
  expect(regcert(['empty', 'ab(c'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('\n  ab(c\n    ^\n'),
  });
});

test("a counterexample shows the automaton's run, and a foreign letter suggests --alphabet", () => {
  expect(regcert(['equiv', 'number.dot', '0|-?[1-9]\\d*'], basics).stdout).toContain('start -"-"-> sign (accepting)');
  expect(regcert(['subset', '.', 'multiple-of-3.json'], basics).stdout).toContain("--alphabet '01'");
});

test('an automaton can come on standard input', () => {
  const input = readFileSync(join(basics.cwd, 'multiple-of-3.json'));
  expect(regcertJson(['match', '-', '1001'], { input })).toMatchObject({ status: 0, verdict: 'holds' });
});

test.each([
  [['equiv', 'a']],
  [['equiv', 'a', 'b', '--jsno']],
  [['eqiuv', 'a', 'b']],
  [['empty', 'a', '--match', 'any']],
  [['empty', 'modle.jff']],
  [['minimal', 'a+']],
])('%j is bad usage', (args) =>
  expect(regcertJson(args)).toMatchObject({ status: 2, verdict: 'error', message: expect.any(String) }),
);

describe('file or regex', () => {
  test.each([
    'model.jff',
    'model.jf',
    'my model (2).jff',
    'out/*.dot',
    './model',
    '/tmp/a/model.dot',
    'file:a+',
    '-',
    'a.ts#X',
    'src/model',
  ])('%s is a file', (text) => expect(formOf(text, diskAt(ROOT)).kind).toBe(text.includes('*') ? 'glob' : 'file'));

  test.each([
    'a.c',
    '.*\\.json',
    '/a.dot/',
    '/src/i',
    'js:model.jff',
    '\\d+.\\d+',
    '(a|b)*.ab',
    '1.25',
    'and/or',
    '#[0-9a-f]{6}',
  ])('%s is a regex', (text) => expect(formOf(text, diskAt(ROOT)).kind).toBe('regex'));
});
