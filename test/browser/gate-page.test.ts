import { expect, test } from 'vitest';
import { gatePage } from '../../src/report/html/gate-page.js';
import { HOSTILE, MISLABELLED, PROOF, REFUTATION, UNICODE } from '../report/samples.js';
import { expectVerdict, overflowOf, textOf, visit } from './visit.js';

const passed = (name, certificate, verdict = 'holds') => ({
  name,
  passed: true,
  verdict,
  expected: verdict,
  message: 'as the gate put it',
  certificate,
});
const open = async (entries, options) => visit(await gatePage({ title: 'regcert.yaml', entries }), options);

test('a gate passes on what its certificates show, and a proof opens by keyboard', async () => {
  const entries = [passed(HOSTILE, PROOF), passed('differ', REFUTATION, 'refuted'), passed('letters', UNICODE)];
  const { page, problems } = await open(entries, { viewport: { width: 360, height: 700 } });
  await expectVerdict(page, 'Passed', 'green');
  expect(await textOf(page)).toContain(HOSTILE);
  expect(await textOf(page)).toContain('Uppercase_Letter');
  expect(await textOf(page)).not.toContain('as the gate put it');
  await page.locator('summary').nth(1).press('Enter');
  await page.getByText('A counterexample of 2 letters').waitFor();
  expect(await page.locator('svg').count()).toBe(2);
  expect(await overflowOf(page)).toBe(0);
  expect(problems).toEqual([]);
});

test.each([
  ['is mislabelled', MISLABELLED, 'Failed', 'red'],
  ['refutes', REFUTATION, 'Failed', 'red'],
  ['is missing', undefined, 'Not fully re-checked', 'grey'],
])(
  'a claim said to hold comes first and is not green if its certificate %s',
  async (_, certificate, verdict, colour) => {
    const { page } = await open([passed('good', PROOF), passed('bad', certificate)]);
    await expectVerdict(page, verdict, colour);
    expect(await page.locator('.row strong').allTextContents()).toEqual(['bad', 'good']);
    expect(await page.locator('.row.proven strong').allTextContents()).toEqual(['good']);
  },
);

test('without JavaScript nothing is green', async () => {
  const { page } = await open([passed('good', PROOF)], { javaScriptEnabled: false });
  await expectVerdict(page, 'Not re-checked', 'grey');
  expect(await page.locator('.proven').count()).toBe(0);
  expect(await textOf(page)).toContain('as the gate put it');
});

test('thousands of claims are all checked, and can be filtered', async () => {
  const { page } = await open(
    Array.from({ length: 2000 }, (_, at) => passed(`claim ${at}.`, at === 1777 ? MISLABELLED : PROOF)),
  );
  await expectVerdict(page, 'Failed', 'red');
  expect(await page.locator('#verdict').innerText()).toContain('1,999 of 2,000 claims');
  const shown = () => page.locator('li:not([hidden]) .row strong').allTextContents();
  await page.locator('[type=search]').fill('Claim 1234.');
  expect(await shown()).toEqual(['claim 1234.']);
  await page.locator('[type=checkbox]').check();
  await page.locator('[type=search]').fill('');
  expect(await shown()).toEqual(['claim 1777.']);
});
