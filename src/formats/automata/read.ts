import { InputError } from '../../support/failures.js';
import type { Meter } from '../../support/meter.js';
import { visible } from '../../support/text.js';
import { decodeNotingEncoding } from '../decode-text.js';
import { sha256 } from '../digest.js';
import type { Reading } from '../reading.js';
import { evidentFormat, formatNamed, formatOfExtension, likelyFormat } from './detect.js';
import { cited, Input, type Parsed } from './input.js';
import { INPUT_FORMATS, type InputFormat, type ReadOptions } from './options.js';
import { ATT_TOOLS, readAtt } from './readers/att/read.js';
import { readBa } from './readers/ba.js';
import { readTable } from './readers/csv/read.js';
import { DOT_TOOLS, readDot } from './readers/dot/read.js';
import { readFado } from './readers/fado.js';
import { readJflap } from './readers/jflap/read.js';
import { readJsonFile } from './readers/json/read.js';
import { readMata } from './readers/mata/read.js';
import { readMermaid } from './readers/mermaid.js';
import { readTimbuk, TIMBUK_TOOLS } from './readers/timbuk.js';
import { summarise } from './summary.js';

const READERS: Readonly<Record<InputFormat, (input: Input) => Parsed>> = {
  json: readJsonFile,
  jflap: readJflap,
  att: readAtt,
  mata: readMata,
  dot: readDot,
  ba: readBa,
  timbuk: readTimbuk,
  fado: readFado,
  csv: readTable,
  mermaid: readMermaid,
};

const TOOLS = [...new Set([...DOT_TOOLS, ...ATT_TOOLS, ...TIMBUK_TOOLS])].sort();

const BINARY_FILES: readonly (readonly [signature: readonly number[], advice: string])[] = [
  [[0xd6, 0xfd, 0xb2, 0x7e], 'a compiled OpenFst file. Turn it into text with fstprint'],
  [[0x48, 0x46, 0x53, 0x54, 0], 'a compiled HFST file. Turn it into text with hfst-fst2txt'],
  [[0x1f, 0x8b], `compressed. Unpack it or, if foma saved it, use foma's "write att"`],
  [[0x50, 0x4b, 3, 4], 'a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  [[0xac, 0xed, 0, 5], 'a serialised Java object. Save it as .jff or DOT'],
];

function refuseBinary(name: string, content: Uint8Array | string): void {
  const binary = BINARY_FILES.find(([signature]) => signature.every((byte, at) => content[at] === byte));
  if (binary !== undefined) throw new InputError(`${visible(name)} is ${binary[1]}.`);
}

function formatOf(input: Input): InputFormat {
  const evident = evidentFormat(input.text);
  const byExtension = formatOfExtension(input.name);
  const detected = evident ?? byExtension ?? likelyFormat(input.text);
  const choices = `--format takes ${INPUT_FORMATS.join(', ')}.`;
  const { format } = input.options;
  if (format === undefined) {
    if (detected !== undefined) return detected;
    throw input.error(input.text.trim() === '' ? 'The file is empty.' : `The format is not recognised. ${choices}`);
  }
  const given = formatNamed(format.toLowerCase());
  if (given === undefined) throw new InputError(`${cited(format)} is not a format. ${choices}`);
  // The option reaches every file of a command, so it spares one whose name and content agree on another format.
  if (evident !== undefined && evident === byExtension) return evident;
  if (given !== detected) input.use('format');
  return given;
}

function parse(input: Input): [InputFormat, Parsed] {
  const { writtenBy } = input.options;
  if (writtenBy !== undefined && !TOOLS.includes(writtenBy)) {
    throw new InputError(`--written-by takes ${TOOLS.join(', ')}; not ${cited(writtenBy)}.`);
  }
  try {
    const format = formatOf(input);
    return [format, READERS[format](input)];
  } catch (error) {
    // The engine's own limits: the depth of a regex search, and the sizes of strings, arrays and maps.
    if (!(error instanceof RangeError) || !/call stack|length|size|allocation/i.test(error.message)) throw error;
    throw input.error(`Part of the file is too long or too deeply nested to read (${error.message}).`);
  }
}

/** Reads an automaton file of any format. `name` is its path, or "-" for standard input. */
export function readAutomatonFile(
  file: { name: string; content: Uint8Array | string },
  options: ReadOptions,
  meter: Meter,
): Reading {
  const name = file.name === '-' ? 'standard input' : file.name;
  refuseBinary(name, file.content);
  meter.reserve(2 * file.content.length);
  const { text, usedEncoding } = decodeNotingEncoding(file.content, name, options.encoding);
  const hasReturns = text.includes('\r');
  const isAscii = file.content instanceof Uint8Array && file.content.length === text.length && !usedEncoding;
  const ascii = isAscii && !hasReturns ? (file.content as Uint8Array) : undefined;
  const input = new Input(name, hasReturns ? text.replace(/\r\n?/g, '\n') : text, options, meter, ascii);
  if (usedEncoding) input.use('encoding');
  const [format, parsed] = parse(input);
  return {
    source: {
      kind: 'file',
      name: file.name.slice(Math.max(file.name.lastIndexOf('/'), file.name.lastIndexOf('\\')) + 1),
      sha256: sha256(file.content),
      format,
      options: input.recordedOptions(),
    },
    language: parsed.language,
    summary: summarise(parsed),
    warnings: input.warnings,
  };
}
