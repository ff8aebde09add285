import { corpusTable } from '../../test/support/corpus.js';
import { randomPatterns } from '../inputs.js';
import { runOurs, runRefa } from '../processes.js';
import { expectAnswer, median, OUR_COLUMNS, ourFigures, printTable, sum, times } from '../tables.js';

async function compare(title, patterns) {
  const ours = await runOurs(patterns.map((pattern) => ['minimise', `js:${pattern}`]));
  const refa = await runRefa(patterns.map((pattern) => ['minimise', pattern]));
  patterns.forEach((pattern, index) => expectAnswer(pattern, refa[index]?.answer, ours[index]?.answer));
  const ms = (runs) => runs.flatMap((run, index) => (ours[index] && refa[index] ? run.ms : []));
  const row = (tool, runs) => [
    tool,
    runs.filter(Boolean).length,
    sum(ms(runs)),
    median(ms(runs)),
    times(sum(ms(runs)) / sum(ms(ours))),
  ];
  const header = [
    `minimal DFAs of ${patterns.length.toLocaleString('en')} ${title}`,
    'solved',
    'sum, ms',
    'median, ms',
    'sum against ours',
  ];
  printTable(header, [row('regcert', ours), row('refa', refa)]);
  printTable(OUR_COLUMNS, [ourFigures(ours)]);
}

/** The rows without a count have assertions, which refa refuses, or a DFA that no peer finishes. */
export const regexLibPatterns = () =>
  corpusTable('benchmarks/regex/regexlib.expected.tsv')
    .filter((row) => /^\d+$/.test(row.min_dfa_states_refa))
    .map((row) => JSON.parse(row.pattern_without_outer_anchors_json));

export async function regexDfas() {
  await compare('generated regexes', randomPatterns(500));
  if (process.env.REGCERT_CORPUS) await compare('RegExLib regexes', regexLibPatterns());
}
