import { expect, it } from 'vitest';
import { sameMatch, unwrap } from '../../src/index.js';
import { corpusJsonLines } from '../support/corpus.js';
import { replays } from '../support/match-replay.js';
import { flipGreed, keepMatches } from '../support/match-rewrites.js';
import { npmLiterals } from '../support/npm-literals.js';

const SCANS = ['anywhere', 'all', 'first'];
const ask = (left, right, options) =>
  sameMatch(...[left, right].map(({ source, flags }) => new RegExp(source, flags)), options);

it('gets every labelled pair right under every scan, and names the strongest that holds', () => {
  for (const { left, right, differsOn, note } of corpusJsonLines('regexes/same-match.jsonl')) {
    for (const scan of SCANS) {
      const result = unwrap(ask(left, right, { scan }));
      expect(result, `${note} (${scan})`).toMatchObject({
        verdict: differsOn[scan] === null ? 'holds' : 'refuted',
        provenScan: SCANS.find((each) => differsOn[each] === null) ?? null,
      });
      if (result.verdict === 'refuted') expect(replays(result, left, right, scan), note).toBe(true);
    }
  }
});

it('proves rewrites of npm literals, and its witnesses against a flipped greed replay in the engine', () => {
  const verdicts = npmLiterals({ sample: 500 }).flatMap((left) =>
    [keepMatches(left), flipGreed(left)].flatMap((right, isFlipped) => {
      if (right === undefined) return [];
      const { left: failure, right: result } = ask(left, right, { scan: 'anywhere', timeout: 10 });
      if (failure !== undefined) expect(failure.message, left.source).toMatch(/back-reference|time limit/);
      else if (result.verdict === 'refuted')
        expect(isFlipped && replays(result, left, right, 'anywhere'), left.source).toBe(true);
      return result?.verdict ?? [];
    }),
  );
  expect(verdicts.filter((verdict) => verdict === 'holds').length).toBeGreaterThan(450);
  expect(verdicts.filter((verdict) => verdict === 'refuted').length).toBeGreaterThan(80);
});
