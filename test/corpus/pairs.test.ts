import { expect, it } from 'vitest';
import { corpusJsonLines } from '../support/corpus.js';
import { replayedEquiv } from '../support/regex-claims.js';

it.each(corpusJsonLines('regexes/pairs.jsonl'))('$id', ({ left, right, mode, equivalent }) => {
  expect(replayedEquiv(left, right, { match: mode }).verdict).toBe(equivalent ? 'holds' : 'refuted');
});
