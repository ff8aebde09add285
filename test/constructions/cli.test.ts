import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { regcert, regcertJson, scratchFolder } from '../support/cli.js';

const REGEX = '(a|b)*abb';

test('check ties the certificate of a conversion to the file that was written', () => {
  const cwd = scratchFolder();
  const converted = regcertJson(['convert', REGEX, '--to', 'min-dfa', '-o', 'out.dot', '--cert', 'c.json'], { cwd });
  expect(converted).toMatchObject({ status: 0, verdict: 'holds', states: 4 });
  expect(regcert(['check', 'c.json', 'equiv', REGEX, 'out.dot'], { cwd }).status).toBe(0);
  expect(regcert(['check', 'c.json', 'minimal', 'out.dot'], { cwd }).status).toBe(0);
});

test('without -o, standard output holds the result alone', () => {
  const { stdout, stderr } = regcert(['convert', REGEX, '--to', 'dfa', '--output-format', 'att']);
  expect(stderr).toContain('Proven');
  expect(regcert(['convert', '-', '--to', 'regex'], { input: stdout }).stdout).toBe('[ab]*abb\n');
});

test('with --json the result is a field', () => {
  expect(regcertJson(['convert', 'a', '--to', 'nfa']).automaton.transitions).toEqual([[0, 'a', 1]]);
  expect(regcertJson(['convert', 'ext:a*&~(a?)', '--to', 'regex']).regex).toBe('a{2,}');
});

test.each([
  [['-o', 'in.att']],
  [['--cert', './in.att']],
  [['-o', 'same.json', '--cert', './same.json']],
  [['-o', 'out.png']],
  [['-o', 'out.json', '--method', 'brzozowski']],
  [['-o', 'out.json', '--cert', 'missing/c.json']],
])('convert with %j is refused and changes nothing', (options) => {
  const cwd = scratchFolder({ 'in.att': '0\t1\ta\ta\n1\n' });
  expect(regcert(['convert', 'in.att', '--to', 'dfa', ...options], { cwd }).status).toBe(2);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'in.att'), 'utf8')]).toEqual([['in.att'], '0\t1\ta\ta\n1\n']);
});

test('nerode lists the classes and separates two words', () => {
  const cwd = scratchFolder();
  const { status, stdout } = regcert(['nerode', REGEX, 'a', 'ab', '--alphabet', 'ab', '--cert', 'c.json'], { cwd });
  expect([status, existsSync(join(cwd, 'c.json'))]).toEqual([0, true]);
  expect(stdout).toMatch(/4 classes[^]*3 +accepted +"abb"\nThe suffix "b" separates/);
  expect(regcertJson(['nerode', 'a*', '', 'a'])).toMatchObject({ status: 0, states: 1, separation: null });
});

test('pump exits 1 unless there is a split', () => {
  expect(regcertJson(['pump', 'a(bc)+d', 'abcbcd'])).toMatchObject({ status: 0, x: 'a', y: 'bc', z: 'bcd' });
  expect(regcert(['pump', 'abc', 'abc'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('cannot be pumped'),
  });
  expect(regcertJson(['pump', 'abc', 'ab'])).toMatchObject({ status: 1, accepted: false, witness: 'ab' });
});
