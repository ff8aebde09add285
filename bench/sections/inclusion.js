import { existsSync, readFileSync } from 'node:fs';
import { corpusPath, corpusTable } from '../../test/support/corpus.js';
import { mataText, nthFromEnd, randomNfa } from '../inputs.js';
import { inRepository, isInstalled, runJobs, runOurs, runRefa, scratchFile } from '../processes.js';
import { expectAnswer, geometricMean, median, OUR_COLUMNS, ourFigures, printTable, sum, times } from '../tables.js';

const BRICS_JAR = process.env.BRICS_JAR ?? '/usr/share/java/automaton.jar';

/** Writes an explicit .mata file as plain numbers for the peers. Both files of a pair share `letters`. */
function numbered(path, letters, name) {
  const states = new Map();
  const number = (names, key) => names.get(key) ?? names.set(key, names.size).size - 1;
  const lines = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const listed = (key) =>
    lines.filter(([first]) => first === key).flatMap((fields) => fields.slice(1).map((state) => number(states, state)));
  const edges = lines
    .filter((fields) => fields.length === 3 && !fields[0].startsWith('%'))
    .flatMap(([from, letter, to]) => [number(states, from), number(letters, letter), number(states, to)]);
  const rest = [listed('%Initial'), listed('%Final'), edges].map((numbers) => `${numbers.join(' ')}\n`);
  return scratchFile(name, `${states.size}\n${rest.join('')}`);
}

export function generatedPairs() {
  const random = [30, 50, 70].flatMap((states) =>
    [1.25, 1.75, 2.25].flatMap((density) => {
      const nfa = randomNfa(states, density, `${states} ${density}`);
      const fewer = { ...nfa, edges: nfa.edges.filter((_, index) => index % 10 !== 9) };
      return [
        [fewer, nfa],
        [nfa, fewer],
      ];
    }),
  );
  const wider = (nfa) => ({ ...nfa, accepting: [...nfa.accepting, 1] });
  return [...random, ...[8, 11, 14].map((n) => [nthFromEnd(n), wider(nthFromEnd(n))])].map((pair, index) => ({
    id: `generated pair ${index}`,
    files: pair.map((nfa, side) => scratchFile(`${index}-${side}.mata`, mataText(nfa))),
  }));
}

export const corpusPairs = () =>
  corpusTable('benchmarks/expected.tsv').map(({ id, lhs, rhs, included }) => ({
    id,
    files: [lhs, rhs].map((path) => corpusPath('benchmarks', path)),
    expected: included === 'true',
  }));

async function compare(title, pairs) {
  const plain = pairs.map(({ files }, index) => {
    const letters = new Map();
    return files.map((path, side) => numbered(path, letters, `${index}-${side}.txt`));
  });
  const ours = await runOurs(pairs.map(({ files }) => ['subset', ...files.map((file) => ({ file }))]));
  const tools = { regcert: ours, refa: await runRefa(plain.map((paths) => ['subset', ...paths])) };
  if (existsSync(BRICS_JAR) && isInstalled('java')) {
    tools['dk.brics.automaton'] = await runJobs(
      ['java', '-cp', BRICS_JAR, inRepository('bench/workers/Brics.java')],
      plain,
    );
  }
  const rows = Object.entries(tools).map(([tool, runs]) => {
    pairs.forEach(({ id, expected }, index) =>
      expectAnswer(`${id} by ${tool}`, runs[index]?.answer, expected ?? ours[index]?.answer),
    );
    const shared = runs.flatMap((run, index) => (run && ours[index] ? [[run.ms, ours[index].ms]] : []));
    const ms = runs.flatMap((run) => run?.ms ?? []);
    const ratios = [
      sum(shared.map(([theirs]) => theirs)) / sum(shared.map(([, own]) => own)),
      geometricMean(shared.map(([theirs, own]) => theirs / own)),
    ];
    return [tool, ms.length, sum(ms), median(ms), Math.max(...ms), ...ratios.map(times)];
  });
  const against = ['sum against ours', 'geometric mean against ours'];
  printTable([`${pairs.length} ${title}`, 'solved', 'sum, ms', 'median, ms', 'slowest, ms', ...against], rows);
  printTable(OUR_COLUMNS, [ourFigures(ours)]);
}

export async function inclusion() {
  await compare('generated pairs', generatedPairs());
  if (process.env.REGCERT_CORPUS) await compare('model-checking pairs', corpusPairs());
}
