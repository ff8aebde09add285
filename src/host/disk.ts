/** The files around a folder, as operands see them. */
import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import type { Disk } from '../sources/operands/form.js';
import { kindAt } from './files.js';

export const within = (folder: string | undefined, path: string): string =>
  folder === undefined || path === '-' || isAbsolute(path) ? path : join(folder, path);

/** The files that a glob names, in order. Certificates and dependencies are left out. */
export function filesMatching(glob: string, folder = '.'): string[] {
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof import('tinyglobby');
  const ignore = ['**/*.cert.json', ...(glob.includes('node_modules') ? [] : ['**/node_modules/**'])];
  return globSync(glob, { cwd: folder, expandDirectories: false, ignore }).sort();
}

function hasPathStartingWith(stem: string, folder = '.'): boolean {
  const cut = stem.lastIndexOf('/') + 1;
  try {
    return readdirSync(within(folder, stem.slice(0, cut))).some((name) => name.startsWith(stem.slice(cut)));
  } catch {
    return false;
  }
}

export const diskAt = (folder: string | undefined, expectsGlobs = false): Disk => ({
  // Most regexes name no file, and `existsSync` finds that out without the cost of an exception.
  kindAt: (path) => (path !== '' && existsSync(within(folder, path)) ? kindAt(within(folder, path)) : undefined),
  matches: (glob, stem) => (hasPathStartingWith(stem, folder) ? filesMatching(glob, folder) : []),
  expectsGlobs,
});
