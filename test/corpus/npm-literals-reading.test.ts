import { expect, it } from 'vitest';
import { engineVerdicts } from '../support/engine.js';
import { npmLiterals } from '../support/npm-literals.js';
import { accepts, read } from '../support/regex-language.js';
import { hasBackReference } from '../support/rewrites.js';
import { sampleWords } from '../support/sample-words.js';

/** Longer words cost the plain matcher, and the engine's backtracking, too much. */
const MAX_WORD_LENGTH = 200;

function isRead({ source, flags }) {
  try {
    return read({ pattern: source, flags, match: 'search' }) !== undefined;
  } catch (error) {
    expect(error.message).toMatch(/back-reference .* more than 256 values/);
    return false;
  }
}

it('reads every literal, except those with a back-reference to a group with many values', () => {
  const refused = npmLiterals().filter((regex) => !isRead(regex));
  expect(refused.every(hasBackReference)).toBe(true);
  expect(refused).toHaveLength(57);
});

it.each(['search', 'full'])('agrees with the engine on words inside and outside each language, in %s mode', (match) => {
  const regexes = npmLiterals({ sample: 1000 }).filter(isRead);
  const tally = { words: 0, regexes: regexes.length, withWordInside: 0, withWordOutside: 0 };
  for (const regex of regexes) {
    const source = { pattern: regex.source, flags: regex.flags, match };
    const words = sampleWords(regex, 6).filter((word) => word.length <= MAX_WORD_LENGTH);
    const [expected] = engineVerdicts([{ ...source, words }]);
    const { language } = read(source);
    expect(
      words.filter((word, at) => accepts(language, word) !== expected[at]),
      regex.source,
    ).toEqual([]);
    tally.words += words.length;
    tally.withWordInside += Number(expected.includes(true));
    tally.withWordOutside += Number(expected.includes(false));
  }
  console.log(match, tally);
  expect(Math.min(tally.withWordInside, tally.withWordOutside)).toBeGreaterThan(0.9 * regexes.length);
});
