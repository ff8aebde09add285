import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';
import { brokenConditions } from '../support/reference-checker.js';
import { built } from './builder/suite.js';
import { bytesOf, cases, SUITE } from './cases.js';

test('every condition that SPEC.md names has a twin, and every twin a condition', () => {
  const tables = readFileSync(join(ROOT, 'SPEC.md'), 'utf8').match(/^\| condition .*\n(?:\|.*\n)+/gm);
  const named = tables.flatMap((table) => table.match(/(?<=^\| `)[a-z-]+/gm));
  expect(new Set(cases.flatMap(({ condition }) => condition ?? []))).toEqual(new Set(named));
});

test('to the reference checker, each twin breaks its condition and no other, and the rest break none', () => {
  for (const entry of cases)
    expect(brokenConditions(bytesOf(entry)), entry.file).toEqual([entry.condition ?? []].flat());
});

test('the index lists every file, and the files are what the builder writes', () => {
  const isCase = (path) => /^(?:stored\/.*\.cert|(?!stored|binding).*\/.*)\.json$/.test(path);
  const files = readdirSync(SUITE, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  expect(files.filter(isCase).sort()).toEqual(cases.map(({ file }) => file).sort());
  expect(cases.slice(0, built.length)).toEqual(built.map((entry) => ({ ...entry, bytes: undefined })));
  expect(built.filter((entry) => !entry.bytes.equals(bytesOf(entry))).map(({ file }) => file)).toEqual([]);
});

test('the standalone checker gives every outcome', async () => {
  // It is run in this process with a `process` of its own, as hundreds of real ones would take a minute.
  const code = readFileSync(join(ROOT, 'dist', 'regcert-check.mjs'), 'utf8').replace(/^#!.*/, '');
  const run = compileFunction(code.replace('import("node:fs")', 'fs'), ['process', 'console', 'fs']);
  const fs = await import('node:fs');
  for (const { file, outcome, condition } of cases) {
    const [own, lines] = [{ argv: ['node', 'check', join(SUITE, file)] }, []];
    run(own, { log: (line) => lines.push(line), error: (line) => lines.push(line) }, fs);
    await new Promise(setImmediate);
    const start = { holds: 'VALID: the certificate proves', refuted: 'VALID: the certificate REFUTES' }[outcome];
    expect([own.exitCode, lines[0]], file).toEqual([
      start ? 0 : 1,
      expect.stringContaining(start ?? `REJECTED (${condition})`),
    ]);
  }
});
