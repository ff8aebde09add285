import { Rows } from '../certificates/rows.js';

const ROWS_IN_A_PIECE = 4096;

function* rowPieces(rows: Rows): Generator<string> {
  yield '[';
  for (let first = 0; first < rows.length; first += ROWS_IN_A_PIECE) {
    const texts: string[] = [];
    const end = Math.min(first + ROWS_IN_A_PIECE, rows.length);
    for (let row = first; row < end; row++) texts.push(`[${rows.row(row).join()}]`);
    yield (first > 0 ? ',' : '') + texts.join();
  }
  yield ']';
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.keys(value).length > 0;

function* pieces(value: unknown, indent: string): Generator<string> {
  if (value instanceof Int32Array) yield `[${value.join()}]`;
  else if (value instanceof Rows) yield* rowPieces(value);
  else if (isRecord(value) || (Array.isArray(value) && isRecord(value[0]))) {
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    let separator = open;
    for (const [key, member] of Object.entries(value)) {
      yield `${separator}\n${indent}  ${Array.isArray(value) ? '' : `${JSON.stringify(key)}: `}`;
      yield* pieces(member, `${indent}  `);
      separator = ',';
    }
    yield `\n${indent}${close}`;
  } else yield JSON.stringify(value);
}

/** The certificate as JSON with one field to a line, in pieces so that a large one can be streamed. */
export function* certificatePieces(certificate: object): Generator<string> {
  yield* pieces(certificate, '');
  yield '\n';
}

export function certificateJson(certificate: object): string {
  return [...certificatePieces(certificate)].join('');
}
