import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changed } from '../conformance/builder/notation.js';
import { SUITE } from '../conformance/cases.js';
import { regcert, regcertJson, scratchFolder } from '../support/cli.js';

const stored = (name) => readFileSync(join(SUITE, 'stored', name), 'utf8');
const [proof, automaton] = [stored('automaton.cert.json'), stored('ends-in-abb.json')];

test('check reads the file again, and fails once it has changed', () => {
  const cwd = scratchFolder({ 'c.json': proof, 'm.json': automaton });
  const run = () => regcertJson(['check', 'c.json', 'equiv', 'm.json', '[ab]*abb'], { cwd });
  expect(run()).toMatchObject({ status: 0, verdict: 'holds' });
  writeFileSync(join(cwd, 'm.json'), `${automaton}\n`);
  expect(run()).toMatchObject({ status: 1, verdict: 'rejected', rule: 'binding' });
});

test('a refutation is valid alone, and proves no claim', () => {
  const input = stored('counterexample.cert.json');
  expect(regcertJson(['check', '-'], { input })).toMatchObject({ status: 0, verdict: 'refuted' });
  expect(regcertJson(['check', '-', 'equiv', 'a+', 'a*'], { input })).toMatchObject({ status: 1, verdict: 'rejected' });
});

test('alone, check leaves a file unconfirmed even if it is there, and keeps its name from driving the terminal', () => {
  const cwd = scratchFolder({ 'ends-in-abb.json': automaton });
  expect(regcert(['check', '-'], { cwd, input: proof }).stdout).toContain('NOT CONFIRMED');
  const input = JSON.stringify(changed(JSON.parse(proof), 'claim.operands.0.source.name', '\x1b[2K\nProven'));
  expect(regcert(['check', '-'], { cwd, input }).stdout).toContain('\\u001b[2K\\nProven');
});

test('a certificate that is not UTF-8 is rejected', () => {
  const input = Buffer.from(proof.replace('ends-in', '\xff'), 'latin1');
  expect(regcertJson(['check', '-'], { input })).toMatchObject({ status: 1, rule: 'json' });
});

test('an operand that asks for help or the version does not give exit 0', () => {
  expect(regcert(['match', 'a+', '-h']).status).toBe(2);
  expect(regcert(['check', '-', 'equiv', 'a', '--version'], { input: proof }).status).toBe(2);
  expect(regcert(['match', '--', 'a+', '-h']).status).toBe(1);
  expect(regcert(['match', '--help']).status).toBe(0);
});
