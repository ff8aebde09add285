/** The folder of stored certificates. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { kindAt } from '../host/files.js';
import { InputError } from '../support/failures.js';
import { quote } from '../support/text.js';

const OUR_FILE = /^[a-z\d-]+-[\da-f]{12}\.cert\.json$/;

/** Each manifest has a folder of its own, so that none can take another's certificates for leftovers. */
export function storeOf(manifest: string): string {
  const { dir, name } = parse(manifest);
  return join(dir, `${name}.certs`);
}

/** Lower-case ASCII suits every file system, and the digest keeps apart the names that this would merge. */
export function certificateName(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g) ?? ['claim'];
  const digest = createHash('sha256').update(JSON.stringify(name)).digest('hex');
  return `${words.join('-').slice(0, 60).replace(/-$/, '')}-${digest.slice(0, 12)}.cert.json`;
}

function changing(path: string, change: () => void): void {
  try {
    change();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot write to ${quote(path)} (${code}). Check what stands there, and its permissions.`);
  }
}

export const makeFolder = (folder: string): void => changing(folder, () => mkdirSync(folder, { recursive: true }));

export const removeFile = (path: string): void => changing(path, () => rmSync(path));

/** The certificates that belong to none of the claims. Files that we did not name are not ours to judge. */
export function leftovers(folder: string, claimNames: readonly string[]): string[] {
  if (kindAt(folder) !== 'folder') return [];
  const wanted = new Set(claimNames.map(certificateName));
  const strays = readdirSync(folder).filter((file) => OUR_FILE.test(file) && !wanted.has(file));
  return strays.sort().map((file) => join(folder, file));
}
