import { corpusJsonLines } from './corpus.js';
import { seededRandom } from './rewrites.js';

/** The regexes from npm packages: about `sample` of them, the same on every run, or all with REGCERT_CORPUS_ALL=1. */
export function npmLiterals({ sample = Infinity } = {}) {
  const all = corpusJsonLines('regexes/npm-literals.jsonl');
  if (process.env.REGCERT_CORPUS_ALL === '1') return all;
  const random = seededRandom(process.env.REGCERT_SEED ?? 'sample');
  return all.filter(() => random() < sample / all.length);
}
