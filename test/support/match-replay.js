/** Replays a result of `sameMatch` in the running engine. */
import { engineScans } from './engine-matches.js';

/** Whether the two regexes `{ source, flags }` give different `d` indices on the word under the scan. */
export function differOn(left, right, word, scan) {
  const [a, b] = engineScans([left, right].map((regex) => ({ ...regex, words: [word] })));
  return JSON.stringify(a[0][scan]) !== JSON.stringify(b[0][scan]);
}

/** Whether a reported match, with all its groups, is what the engine finds from `lastIndex` on. */
function isWhatEngineFinds(match, regex, word, lastIndex) {
  const [[{ anywhere }]] = engineScans([{ ...regex, words: [word] }]);
  const found = anywhere.find(([[start]]) => (regex.flags.includes('y') ? start === lastIndex : start >= lastIndex));
  const reported = match && [match, ...match.groups.map(({ span }) => span)];
  const expected = found?.map((span) => span && { text: word.slice(...span), start: span[0], end: span[1] }) ?? null;
  const fields = ['text', 'start', 'end'];
  return JSON.stringify(reported, fields) === JSON.stringify(expected, fields);
}

/** For a refutation with all groups compared: whether its witness and both its matches are true. */
export function replays({ witness, difference }, left, right, scan) {
  return (
    differOn(left, right, witness, scan) &&
    isWhatEngineFinds(difference.left, left, witness, difference.lastIndex) &&
    isWhatEngineFinds(difference.right, right, witness, difference.lastIndex)
  );
}
