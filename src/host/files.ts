/** Reading and writing files, with errors that a user can act on. */
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../support/failures.js';
import type { Meter } from '../support/meter.js';
import { quote } from '../support/text.js';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the file system is read-only'],
  ['ENAMETOOLONG', 'the name is too long'],
]);

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return CAUSES.get(code) ?? message;
}

/** The file's bytes; `-` is standard input. `advice` ends the message if the file cannot be read. */
export function readBytes(path: string, meter: Meter, advice = 'Check the path.'): Uint8Array {
  try {
    if (path !== '-') meter.reserve(fs.statSync(path).size);
    return fs.readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw new InputError(`Cannot read ${path === '-' ? 'standard input' : quote(path)}: ${causeOf(error)}. ${advice}`);
  }
}

export function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    return fs.statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

export function isSameFile(first: string, second: string): boolean {
  return kindAt(first) === 'file' && kindAt(second) === 'file' && fs.realpathSync(first) === fs.realpathSync(second);
}

function writePieces(
  path: string,
  flags: string,
  mode: number | undefined,
  pieces: Iterable<string | Uint8Array>,
): void {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    for (const piece of pieces) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The file is either replaced whole or left as it was. A device or pipe, such as /dev/stdout, is written in place. */
export function writeAtomically(path: string, pieces: Iterable<string | Uint8Array>): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing !== undefined && !existing.isFile()) return writePieces(path, 'w', undefined, pieces);
    const target = existing === undefined ? path : fs.realpathSync(path);
    const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    try {
      writePieces(draft, 'w', existing?.mode, pieces);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new InputError(`Cannot write ${quote(path)}: ${causeOf(error)}. Nothing was changed there.`);
  }
}
