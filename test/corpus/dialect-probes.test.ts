import { expect, it } from 'vitest';
import { corpusJsonLines } from '../support/corpus.js';
import { ourAnswers } from '../support/engine-answers.js';

/** The record leaves out PCRE2's unset groups at the end. */
const trimmed = (groups) => groups && groups.slice(0, groups.findLastIndex((text) => text !== null) + 1);

it.each(['python', 'go', 'java', 'pcre'])('no probe of %s gets a wrong answer', (engine) => {
  const probes = corpusJsonLines('regexes/dialect-probes.jsonl');
  const refused = probes.filter(({ pattern, text, [engine]: expected }) => {
    const ours = ourAnswers(engine, { mode: 'search', pattern, texts: [text] });
    if (ours instanceof Error) {
      if (ours.message.includes('rejects this')) expect(expected, pattern).toBe('error');
      return expected !== 'error';
    }
    expect(expected, pattern).not.toBe('error');
    expect(ours.accepted, pattern).toEqual([expected !== null]);
    if (ours.offsets instanceof Error) return true;
    const [offsets] = ours.offsets;
    const groups = offsets?.flatMap((start, at) =>
      at % 2 ? [] : [start < 0 ? null : text.slice(start, offsets[at + 1])],
    );
    expect(trimmed(groups ?? null), pattern).toEqual(trimmed(expected));
    return false;
  });
  process.stdout.write(`${engine}: ${refused.length} of ${probes.length} probes are refused\n`);
  expect(refused.length / probes.length).toBeLessThan(0.05);
});
