import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { regcert, scratchFolder } from '../support/cli.js';
import { expectVerdict, textOf, visit } from './visit.js';

function written(args, files = {}) {
  const cwd = scratchFolder(files);
  regcert([...args, '--report', 'report.html'], { cwd });
  return readFileSync(join(cwd, 'report.html'), 'utf8');
}

test.each([
  [['equiv', '(a|b)*', '(a*b*)*'], 'Proven', 'green'],
  [['subset', '/^\\w+$/', '/^(?=.*\\d)/'], 'Refuted', 'amber'],
])('the page of %j runs the checker proved in Coq', async (args, verdict, colour) => {
  const { page, problems } = await visit(written(args));
  await expectVerdict(page, verdict, colour);
  expect(await textOf(page)).toMatch(/and by the one proved in Coq/);
  expect(problems).toEqual([]);
});

test('the page of a large proof says that it did not', async () => {
  const { page, problems } = await visit(written(['equiv', 'a{40000}', '(aa){20000}']));
  await expectVerdict(page, 'Proven', 'green');
  expect(await textOf(page)).toMatch(/too large for this page to run the one proved in Coq/);
  expect(problems).toEqual([]);
});

test('the page of a gate counts the certificates that both accepted', async () => {
  const manifest = 'claims: [{ name: one, equiv: [a+, aa*] }, { name: two, subset: [a, a*] }]';
  const { page } = await visit(written(['gate'], { 'regcert.yaml': manifest }));
  await expectVerdict(page, 'Passed', 'green');
  expect(await textOf(page)).toMatch(/2 of them also by the checker proved in Coq/);
});
