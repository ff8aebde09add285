import { join } from 'node:path';
import { kindAt } from '../../host/files.js';
import { InputError } from '../../support/failures.js';
import { quote } from '../../support/text.js';

export const MANIFEST_NAMES = ['regcert.yaml', 'regcert.yml', 'regcert.json'];

export const manifestsIn = (folder: string): string[] =>
  MANIFEST_NAMES.map((name) => join(folder, name)).filter((path) => kindAt(path) === 'file');

/** The file that was given, or the one manifest in the given or the working folder. */
export function findManifest(path = '.'): string {
  if (path === '-') throw new InputError('A manifest must be a file, since its paths are relative to it.');
  if (kindAt(path) !== 'folder') return path;
  const [first, second] = manifestsIn(path);
  if (second !== undefined) throw new InputError(`There are both ${quote(first)} and ${quote(second)}. Name one.`);
  if (first !== undefined) return first;
  const where = path === '.' ? 'this folder' : quote(path);
  throw new InputError(
    `There is no ${MANIFEST_NAMES[0]} in ${where}. Name a manifest, or start one with regcert init.`,
  );
}
