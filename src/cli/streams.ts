/** Standard output and standard error. Node's streams take milliseconds to set up, and only a terminal needs them. */
import { fstatSync } from 'node:fs';
import { causeOf, writePieces } from '../host/files.js';
import { codeOf } from '../host/watchdog.js';

export type Stream = 'stdout' | 'stderr';

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const EXIT_ON_LOST_OUTPUT = 2;

/** A reader that has seen enough, as `head` does, changes no verdict. Output that is lost otherwise is an error. */
function onError(stream: Stream, error: unknown): void {
  if (stream === 'stderr' || ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '')) return;
  write('stderr', `Error: Cannot write to standard output: ${causeOf(error)}. What it received is incomplete.\n`);
  process.exit(EXIT_ON_LOST_OUTPUT);
}

const watched = new Set<Stream>();

export function write(stream: Stream, content: string | Uint8Array): void {
  try {
    if (!fstatSync(DESCRIPTORS[stream]).isCharacterDevice()) return writePieces(DESCRIPTORS[stream], [content]);
    if (!watched.has(stream)) process[stream].on('error', (error) => onError(stream, error));
    watched.add(stream);
    process[stream].write(content);
  } catch (error) {
    onError(stream, error);
  }
}
