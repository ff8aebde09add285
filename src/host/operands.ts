/** Operands as the command line and manifests write them: a regex, a file, or a regex inside a file. */
import { isAbsolute, join } from 'node:path';
import type { PlacedReading } from '../api/file-operands.js';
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
  if (operand.length > 255 || kindAt(within(folder, operand)) !== 'file') return reading;
  const doubt = `${quote(operand)} was read as a regex. For the file of that name put file: in front.`;
  return { ...reading, warnings: [doubt, ...reading.warnings] };
}

export async function loadOperand(operand: string, settings: OperandSettings, work: Work): Promise<PlacedReading> {
  const file = fileOf(operand, settings.folder);
  if (file === undefined) return work.during('read', () => readRegexOperand(operand, settings, work));
  const { decodeText, readAutomatonFile, readInPlace } = await import('../api/file-operands.js');
  return work.during('read', () => {
    const { path, selector } = file;
    const content = readBytes(path, work, operand.startsWith('file:') ? undefined : REGEX_ADVICE);
    if (selector !== undefined)
      return readInPlace(path, decodeText(content, path, settings.encoding), selector, settings.match, work);
    if (/\.(?:[cm]?[jt]sx?|ya?ml)$/i.test(path) && settings.format === undefined) {
      throw new InputError(`Say which regex of ${quote(path)} is meant: add #NAME or, in a document, #/a/pointer.`);
    }
    const options = READ_OPTIONS.flatMap(({ key, isPath }) => {
      const value = settings[key];
      if (value === undefined || !isPath) return value === undefined ? [] : [[key, value]];
      const optionPath = within(settings.folder, String(value));
      return [[key, decodeText(readBytes(optionPath, work), optionPath, settings.encoding)]];
    });
    return readAutomatonFile({ name: path, content }, Object.fromEntries(options) as ReadOptions, work);
  });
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
