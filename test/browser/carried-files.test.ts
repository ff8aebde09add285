import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { regcert, scratchFolder } from '../support/cli.js';
import { expectVerdict, textOf, visit } from './visit.js';

/** Each accepts "a" alone, and needs another parser. */
const FILES = {
  'a.dot': 'digraph { q [shape=doublecircle]; p -> q [label=a] } // </script><!--',
  'a.csv': 'state,a\n->p,q\n*q,\n',
  'a.jff':
    '<structure><type>fa</type><state id="0" name="p"><initial/></state><state id="1" name="q"><final/></state>' +
    '<transition><from>0</from><to>1</to><read>a</read></transition></structure>',
};

function written(args, more = {}) {
  const cwd = scratchFolder({ ...FILES, ...more });
  regcert([...args, '--report', 'report.html'], { cwd });
  return readFileSync(join(cwd, 'report.html'), 'utf8');
}

test.each([
  [['equiv', 'a.dot', 'a+', '--initial', 'p'], 'Refuted', 'amber'],
  [['subset', 'a.csv', 'a.jff'], 'Proven', 'green'],
  [['minimal', 'a.jff'], 'Proven', 'green'],
  [['match', 'a.csv', 'b', '--alphabet', 'ab'], 'Refuted', 'amber'],
])('the page of %j reads its files again', async (args, verdict, colour) => {
  const { page, problems } = await visit(written(args));
  await expectVerdict(page, verdict, colour);
  expect(await textOf(page)).not.toMatch(/not confirmed/i);
  const button = page.getByRole('button', { name: `Save ${args[1]}` });
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(FILES[args[1]]);
  expect(problems).toEqual([]);
});

test('a page whose file was changed turns red', async () => {
  const changed = written(['equiv', 'a.csv', 'a']).replace(
    btoa(FILES['a.csv']),
    btoa(FILES['a.csv'].replace(',a', ',b')),
  );
  await expectVerdict((await visit(changed)).page, 'Rejected', 'red');
});

test('the page of a gate reads its files again', async () => {
  const manifest = "claims: [{ name: one letter, equiv: ['a.{csv,jff}', a] }]";
  const { page, problems } = await visit(written(['gate'], { 'regcert.yaml': manifest }));
  await expectVerdict(page, 'Passed', 'green');
  expect(await textOf(page)).toMatch(/2 of 2 claims/);
  expect(await textOf(page)).not.toMatch(/not (?:be )?confirmed/i);
  expect(problems).toEqual([]);
});

test("a page reads another engine's regex, with that engine's Unicode data", async () => {
  const { page, problems } = await visit(written(['equiv', '\\d', '\\d', '--dialect', 'python,go']));
  await expectVerdict(page, 'Refuted', 'amber');
  expect(await textOf(page)).toMatch(/Python 3\.11 regex[^]*Go 1\.19 regex/);
  expect(problems).toEqual([]);
});

test('a page checks a claim about matches', async () => {
  const { page, problems } = await visit(written(['same-match', '/(a+)+b/', '/(a+)b/']));
  await expectVerdict(page, 'Proven', 'green');
  expect(await textOf(page)).toContain('with the same captures');
  expect(problems).toEqual([]);
});
