/** Operands as the command line and manifests write them: a regex, a file, or a regex inside a file. */
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { InPlaceReader, PlacedReading } from '../api/file-operands.js';
import { READ_OPTIONS, type ReadOptions } from '../api/read-options.js';
import { looksLikeFile, readRegexText, splitInPlace } from '../api/regex-operands.js';
import type { Work } from '../api/work.js';
import type { MatchMode } from '../certificates/claims.js';
import { InputError } from '../support/failures.js';
import { quote } from '../support/text.js';
import { kindAt, readBytes } from './files.js';

/** Here the options that `READ_OPTIONS` marks as paths are still paths. */
export interface OperandSettings extends ReadOptions {
  readonly match?: MatchMode;
  /** What relative paths start from; the working folder unless given. */
  readonly folder?: string;
}

const REGEX_ADVICE = 'Check the path or, if this is a regex, put js: in front.';

/** Roughly what a parser needs for each byte of a source file. */
const SYNTAX_TREE_BYTES = 50;

const within = (folder: string | undefined, path: string): string =>
  folder === undefined || path === '-' || isAbsolute(path) ? path : join(folder, path);

/** The file that an operand names, if it names one, and the selector of a regex inside it. */
export function fileOf(operand: string, folder?: string): { path: string; selector?: string } | undefined {
  const start = /^(\/?[\w-][\w .-]*)\/[\w ./-]*\w$/.exec(operand)?.[1];
  const isInFolder =
    start !== undefined && !/^\/[^/]+\/[dgimsuvy]+$/.test(operand) && kindAt(within(folder, start)) === 'folder';
  if (!isInFolder && !looksLikeFile(operand)) return undefined;
  const text = operand.replace(/^file:/, '');
  const place = (kindAt(within(folder, text)) === 'file' ? undefined : splitInPlace(text)) ?? { path: text };
  return { ...place, path: within(folder, place.path) };
}

function readRegexOperand(operand: string, { match, folder }: OperandSettings, work: Work): PlacedReading {
  const reading = readRegexText(operand, match, work);
  const path = within(folder, operand);
  // Most regexes name no file, and `existsSync` finds that out without the cost of an exception.
  if (!existsSync(path) || kindAt(path) !== 'file') return reading;
  const doubt = `${quote(operand)} was read as a regex. For the file of that name put file: in front.`;
  return { ...reading, warnings: [doubt, ...reading.warnings] };
}

/** Returns what `parse` makes of a file, perhaps from an earlier call with the same path and `manner`. */
export type Memory = <Parsed>(path: string, manner: string, parse: () => Parsed) => Parsed;

const forgetful: Memory = (_path, _manner, parse) => parse();

export async function loadOperand(
  operand: string,
  settings: OperandSettings,
  work: Work,
  remember = forgetful,
): Promise<PlacedReading> {
  const { folder, encoding, match } = settings;
  const file = fileOf(operand, folder);
  if (file === undefined) return work.during('read', () => readRegexOperand(operand, settings, work));
  const { decodeText, inPlaceReader, readAutomatonFile } = await import('../api/file-operands.js');
  const { path, selector } = file;
  const bytes = (): Uint8Array => readBytes(path, work, operand.startsWith('file:') ? undefined : REGEX_ADVICE);

  function readAutomaton(): PlacedReading {
    const content = bytes();
    if (/\.(?:[cm]?[jt]sx?|ya?ml)$/i.test(path) && settings.format === undefined) {
      throw new InputError(`Say which regex of ${quote(path)} is meant: add #NAME or, in a document, #/a/pointer.`);
    }
    const options = READ_OPTIONS.flatMap(({ key, isPath }) => {
      const value = settings[key];
      if (value === undefined || !isPath) return value === undefined ? [] : [[key, value]];
      const optionPath = within(folder, String(value));
      return [[key, decodeText(readBytes(optionPath, work), optionPath, encoding)]];
    });
    return readAutomatonFile({ name: path, content }, Object.fromEntries(options) as ReadOptions, work);
  }

  function parseSource(): InPlaceReader {
    const content = bytes();
    work.reserve(content.length * SYNTAX_TREE_BYTES);
    return inPlaceReader(path, decodeText(content, path, encoding));
  }

  return work.during('read', () =>
    selector === undefined
      ? remember(path, JSON.stringify(READ_OPTIONS.map(({ key }) => settings[key])), readAutomaton)
      : remember(path, `source ${encoding}`, parseSource)(selector, match, work),
  );
}

export async function loadOperands(
  operands: readonly string[],
  settings: OperandSettings,
  work: Work,
): Promise<PlacedReading[]> {
  if (operands.filter((operand) => operand === '-').length > 1) {
    throw new InputError('Standard input can serve as one operand only. Give the other as a file.');
  }
  const readings: PlacedReading[] = [];
  for (const operand of operands) readings.push(await loadOperand(operand, settings, work));
  return readings;
}
