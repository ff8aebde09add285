/** Statistics, and Markdown tables to print them in. */

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const median = (values) => quantile(values, 0.5);
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

function cell(value) {
  if (typeof value !== 'number') return value ?? '';
  return value.toLocaleString(
    'en',
    value < 10 && !Number.isInteger(value) ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
}

export function printTable(header, rows) {
  const line = (cells) => `| ${cells.map((value) => cell(value).replaceAll('|', '\\|')).join(' | ')} |`;
  console.log(`\n${[header, header.map(() => '---'), ...rows].map(line).join('\n')}`);
}

export const times = (ratio) => `${cell(ratio)}×`;

export const OUR_COLUMNS = ['reading, ms', 'proving, ms', 'checking, ms', 'certificates, kB', 'peak memory, MB'];

/** The figures of `OUR_COLUMNS`, over some runs of our worker. */
export function ourFigures(runs) {
  const done = runs.filter(Boolean);
  const total = (field) => sum(done.map((run) => run[field]));
  return [
    total('readMs'),
    total('proveMs'),
    total('checkMs'),
    total('bytes') / 1000,
    Math.max(...done.map((run) => run.peakMb)),
  ];
}

/** A wrong answer makes the whole run fail. */
export function expectAnswer(what, answer, expected) {
  if (answer === undefined || expected === undefined || answer === expected) return;
  console.log(`\nDISAGREEMENT on ${what}: ${answer} where ${expected} was expected`);
  process.exitCode = 1;
}
