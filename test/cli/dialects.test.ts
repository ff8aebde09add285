import { expect, test } from 'vitest';
import { check, equiv, unwrap } from '../../src/index.js';
import { regcert, regcertJson, scratchFolder } from '../support/cli.js';

test('--dialect gives one dialect to all patterns, or one to each', () => {
  expect(regcertJson(['equiv', '\\d', '[0-9]', '--dialect', 'go']).status).toBe(0);
  const { status, witness, acceptedBy } = regcertJson(['equiv', '\\d', '\\d', '--dialect', 'python,js']);
  expect([status, acceptedBy, /^\p{Nd}$/u.test(witness)]).toEqual([1, 'left', true]);
  for (const wrong of ['perl', 'python,js,go'])
    expect(regcertJson(['equiv', 'a', 'a', '--dialect', wrong]).status).toBe(2);
});

test('a literal stays JavaScript, and python: is no prefix; both draw a warning', () => {
  const { operands, warnings } = regcertJson(['equiv', '/a/', 'python:a', '--dialect', 'python']);
  expect(operands.map(({ reading }) => reading.split(' ')[0])).toEqual(['JavaScript', 'Python']);
  expect(warnings).toEqual([
    expect.stringContaining('JavaScript literal'),
    expect.stringContaining('--dialect python'),
  ]);
});

test("a schema's pattern can be handed to another engine, in the gate too", () => {
  const manifest = `claims:
  - { name: differs, equiv: ['s.json#/pattern', 's.json#/pattern'], dialect: [js, python], expect: refuted }
  - { name: agrees, equiv: [{ file: 's.json#/pattern', dialect: go }, { dialect: java, pattern: a }] }`;
  const cwd = scratchFolder({ 's.json': '{ "pattern": "^a$" }', 'regcert.yaml': manifest });
  const both = ['equiv', 's.json#/pattern', 's.json#/pattern', '--dialect', 'js,python'];
  expect(regcertJson(both, { cwd })).toMatchObject({ witness: 'a\n', acceptedBy: 'right' });
  expect(regcert(['gate', '--update'], { cwd }).status).toBe(0);
  expect(regcert(['gate', '--verify'], { cwd }).status).toBe(0);
});

test('only such a source needs version 2, and its certificate is bound to the dialect', () => {
  const pattern = { dialect: 'go', pattern: 'a+' };
  const { certificate } = unwrap(equiv(pattern, 'aa*'));
  expect([certificate, unwrap(equiv('a+', 'aa*')).certificate].map((text) => JSON.parse(text).version)).toEqual([2, 1]);
  expect(unwrap(check(certificate)).operands[0].reading).toMatch(/^Go/);
  expect(unwrap(check(certificate, { claim: ['equiv', pattern, 'aa*'] })).verdict).toBe('holds');
  expect(check(certificate, { claim: ['equiv', 'a+', 'aa*'] }).left.rule).toBe('binding');
});

test('disjoint takes many operands, and lists every pair that overlaps', () => {
  const cwd = scratchFolder();
  expect(regcertJson(['disjoint', 'if', '\\d+', '[a-z]+', '0|x'])).toMatchObject({
    status: 1,
    overlaps: [
      { left: 'A', right: 'C', witness: 'if' },
      { left: 'B', right: 'D', witness: '0' },
      { left: 'C', right: 'D', witness: 'x' },
    ],
  });
  expect(regcert(['disjoint', 'a', 'b', 'c', '--cert', 'c.json'], { cwd }).stdout).toMatch(
    /^Proven: no string is accepted by two of A, B and C\./,
  );
  const statuses = [
    ['c', 'a', 'b'],
    ['a', 'c'],
    ['a', 'b', 'c', 'd'],
  ].map((operands) => regcert(['check', 'c.json', 'disjoint', ...operands], { cwd }).status);
  expect(statuses).toEqual([0, 0, 1]);
});
