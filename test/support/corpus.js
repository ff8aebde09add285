import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a file in the outside data that REGCERT_CORPUS names. */
export function corpusPath(...parts) {
  const root = process.env.REGCERT_CORPUS;
  if (!root) throw new Error('Set REGCERT_CORPUS to the folder of outside test data.');
  return join(root, ...parts);
}

const lines = (path) => readFileSync(corpusPath(path), 'utf8').split('\n').filter(Boolean);

export const corpusJsonLines = (path) => lines(path).map((line) => JSON.parse(line));

/** The rows of a tab-separated file, keyed by its header. */
export function corpusTable(path) {
  const [header, ...rows] = lines(path).map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column] ?? ''])));
}
