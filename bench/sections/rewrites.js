import { corpusJsonLines } from '../../test/support/corpus.js';
import { hasBackReference, rewrite } from '../../test/support/rewrites.js';
import { mataText, nthFromEnd, randomPatterns } from '../inputs.js';
import { runOurs, scratchFile } from '../processes.js';
import { expectAnswer, OUR_COLUMNS, ourFigures, printTable, quantile } from '../tables.js';

async function againstRewrites(title, regexes) {
  const runs = await runOurs(regexes.map((regex) => ['equiv', regex, rewrite(regex)]));
  runs.forEach((run, index) => expectAnswer(regexes[index].source, run?.answer, true));
  const ms = runs.map((run) => run?.ms ?? Infinity);
  printTable(
    [
      `${regexes.length.toLocaleString('en')} ${title}, each against a rewrite`,
      'undecided',
      'median, ms',
      '99th percentile, ms',
      'slowest, ms',
    ],
    [
      [
        'regcert',
        runs.filter((run) => run === undefined).length,
        ...[0.5, 0.99, 1].map((share) => quantile(ms, share)),
      ],
    ],
  );
  printTable(OUR_COLUMNS, [ourFigures(runs)]);
}

/** Each in a new process, so that the time includes warming up. */
async function exponentialFamily() {
  const rows = [];
  for (const n of [100, 1000]) {
    const automaton = { file: scratchFile('nth.mata', mataText(nthFromEnd(n))) };
    for (const [form, other] of [
      ['a regex', `(a|b)*a(a|b){${n}}`],
      ['an NFA', automaton],
    ]) {
      const [run] = await runOurs([['equiv', `(a*b*)*a(a|b){${n}}`, other]], 1);
      expectAnswer(`n = ${n}`, run?.answer, true);
      rows.push([`n = ${n.toLocaleString('en')}, as ${form}`, ...ourFigures([run])]);
    }
  }
  printTable(['(a*b*)*a(a|b){n} against (a|b)*a(a|b){n}', ...OUR_COLUMNS], rows);
}

export async function rewrites() {
  await againstRewrites(
    'generated regexes',
    randomPatterns(500).map((source) => ({ source, flags: '' })),
  );
  if (process.env.REGCERT_CORPUS) {
    await againstRewrites(
      'npm literals',
      corpusJsonLines('regexes/npm-literals.jsonl').filter((regex) => !hasBackReference(regex)),
    );
  }
  await exponentialFamily();
}
