import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { embedded, unembedded } from '../../src/report/html/embedding.js';
import { gatePage } from '../../src/report/html/gate-page.js';
import { checkedStanding, gateHeading, reportedStanding } from '../../src/report/html/gate-view.js';
import { markup } from '../../src/report/html/markup.js';
import { HOSTILE, HOSTILE_TEXTS, pageOf, PROOF, REFUTATION, UNICODE } from './samples.js';

const withoutScripts = (page) => page.replace(/<script[^]*?<\/script>/g, '');

test('templates escape all but other templates', () => {
  expect(markup`<p title="${'"\''}">${['<&', markup`<br>`, false, undefined, 0]}</p>`.html).toBe(
    '<p title="&#34;&#39;">&#60;&#38;<br>0</p>',
  );
});

test('embedded JSON holds no < and comes back as it was', () => {
  const text = fc.string({ unit: fc.constantFrom('<', '\\', 'u003C', '\\u003C', '"', '/script>') });
  fc.assert(
    fc.property(text, (value) => {
      const json = JSON.stringify(value);
      expect(embedded(json)).not.toContain('<');
      expect(JSON.parse(embedded(json))).toBe(value);
      expect(unembedded(embedded(json))).toBe(json);
    }),
  );
});

describe('the page as it is written', () => {
  test('has the proof and its drawings, and no verdict in colour', async () => {
    const page = withoutScripts(await pageOf(REFUTATION));
    expect(page).toContain('<h1>Not re-checked</h1>');
    expect(page).not.toMatch(/class="[^"]*(proven|refuted)/);
    expect(page.match(/<svg /g)).toHaveLength(2);
    expect(page).toContain('A counterexample of 2 letters');
  });

  test('holds the Unicode table only if it is needed', async () => {
    expect(await pageOf(PROOF)).not.toContain('id="unicode"');
    expect(await pageOf(UNICODE)).toContain('id="unicode"');
  });

  test("keeps users' text as text", async () => {
    const entry = {
      name: HOSTILE,
      passed: false,
      verdict: HOSTILE,
      expected: HOSTILE,
      message: HOSTILE,
      location: HOSTILE,
    };
    for (const page of [
      await pageOf(HOSTILE_TEXTS),
      await gatePage({ title: HOSTILE, entries: [{ ...entry, certificate: HOSTILE }] }),
    ]) {
      expect(page).not.toMatch(/<img|<!--/);
      expect(page.match(/<\/script/g)).toHaveLength(4);
    }
  });
});

describe('a claim of a gate', () => {
  const entry = { name: 'x', passed: true, verdict: 'holds', expected: 'holds', message: '' };
  const shows = (verdict) => ({ verdict, sentences: [], operands: [], sourcesRead: true });

  test.each([
    ['proven', {}, shows('holds')],
    ['proven', { verdict: 'refuted', expected: 'refuted' }, shows('refuted')],
    ['failed', {}, shows('refuted')],
    ['failed', { expected: 'refuted' }, shows('holds')],
    ['failed', { passed: false }, shows('holds')],
    ['failed', { verdict: 'rejected' }, shows('holds')],
    ['failed', {}, { kind: 'rejected', message: '' }],
    ['unchecked', {}, { ...shows('holds'), sourcesRead: false }],
    ['unchecked', {}, { kind: 'limit', message: '' }],
  ])('is %s with %j and a certificate that gives %j', (tone, change, outcome) => {
    expect(checkedStanding({ ...entry, ...change }, outcome).tone).toBe(tone);
  });

  test('does not pass without a certificate, nor does a gate without claims', () => {
    expect(gateHeading([reportedStanding(entry)])[0]).toBe('unchecked');
    expect(gateHeading([])[0]).toBe('failed');
  });
});
