import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { launchChromium } from './chromium.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens the HTML as a local file. `problems` collects errors, refusals by the policy, dialogs and requests. */
export async function visit(html, { before, ...options } = {}) {
  const url = pathToFileURL(join(scratchFolder({ 'report.html': html }), 'report.html')).href;
  const page = await browser.newPage({ offline: true, ...options });
  onTestFinished(() => page.close());
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()));
  page.on(
    'request',
    (request) => request.url() === url || request.url().startsWith('blob:') || problems.push(request.url()),
  );
  page.setDefaultTimeout(100_000);
  if (before !== undefined) await page.addInitScript(before);
  await page.goto(url);
  return { page, problems };
}

/** The colour of the verdict as the reader sees it. */
async function colourOf(heading) {
  const [red, green, blue] = (await heading.evaluate((h1) => getComputedStyle(h1).color)).match(/\d+/g).map(Number);
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 40) return 'grey';
  return green > red ? 'green' : green - blue > 40 ? 'amber' : 'red';
}

export async function expectVerdict(page, text, colour) {
  const heading = page.locator('#verdict h1');
  await expect.poll(() => heading.textContent(), { timeout: 100_000 }).toBe(text);
  expect(await colourOf(heading)).toBe(colour);
}

export const textOf = (page) => page.locator('body').innerText();

export const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
