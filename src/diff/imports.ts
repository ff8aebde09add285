/** Relative imports: which file one means, and which files import a given one. */
import { posix } from 'node:path';
import { SOURCE_EXTENSIONS, sourceKindOf } from '../sources/file-kinds.js';
import { append } from '../support/maps.js';
import { isExclusion } from './git/changes.js';
import type { Range } from './git/range.js';
import type { Repository } from './git/repository.js';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts', '.json'];
const RELATIVE = /^\.\.?(?:\/|$)/;

export const REEXPORTS_ALL = /export\s*\*\s*from|__exportStar|(?:exports\s*=|\.\.\.)\s*require/;

export const isScript = (path: string): boolean => sourceKindOf(path) === 'script' || sourceKindOf(path) === 'markup';

/** The files that an import may mean, the likeliest first. In TypeScript `./a.js` means a.ts where there is one. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = posix.join(posix.dirname(importer), specifier).replace(/\/$/, '');
  if (!RELATIVE.test(specifier) || /^\.\.(?:\/|$)/.test(path)) return [];
  const isTyped = /\.[cm]?tsx?$/.test(importer);
  const typed = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')] : [];
  const extensions = isTyped ? ['.ts', '.tsx', ...EXTENSIONS] : EXTENSIONS;
  const asFile = [
    ...(isTyped ? [...typed, path] : [path, ...typed]),
    ...extensions.map((extension) => path + extension),
  ];
  const asFolder = extensions.map((extension) => posix.join(path, `index${extension}`));
  const all = [...(/(?:^|\/)\.{0,2}$/.test(specifier) ? [] : asFile), ...asFolder];
  return [...new Set(all)].filter((each) => isScript(each) || sourceKindOf(each) === 'json');
}

const stemOf = (path: string): string =>
  posix
    .normalize(path.replace(/\.(?:[cm]?[jt]sx?|json)$/, '').replace(/(?:^|\/)index$/, '/.'))
    .replace(/^\/$|\/$/, '') || '.';

/** From one search for quoted relative paths. It may name more files than import the path, but no fewer. */
export function importerIndex(
  repository: Repository,
  { after, pathspecs }: Range,
): (path: string) => readonly string[] {
  const where = after === 'index' ? ['--cached'] : after === 'working tree' ? ['--untracked'] : [after.tree];
  const scripts = SOURCE_EXTENSIONS.filter((extension) => isScript(`.${extension}`)).map(
    (extension) => `:(top)*.${extension}`,
  );
  const search = [
    'grep',
    '--no-recurse-submodules',
    '--no-color',
    '--full-name',
    '-zoaE',
    '-e',
    `["']\\.\\.?(/[^"' ]*)?["']`,
  ];
  const words = [...search, ...where, '--', ...scripts, ...pathspecs.filter(isExclusion)];
  const options = pathspecs.length > 0 ? { cwd: '.' } : {};
  const found = repository.attempt(words, options);
  // It exits with 1 when it finds nothing. Any other failure is raised by asking again.
  const output = found.status === 0 || found.status === 1 ? found.output : repository.git(words, options);
  const importers = new Map<string, string[]>();
  for (const [, name, specifier] of output.toString().matchAll(/([^\0]*)\0.(.*).\n/gy)) {
    const importer = typeof after === 'object' ? name.slice(after.tree.length + 1) : name;
    append(importers, stemOf(posix.join(posix.dirname(importer), specifier)), importer);
  }
  return (path) => [...new Set(importers.get(stemOf(path)))];
}

/** The names that a file exports differently now, each with whether it is text rather than code. */
export type ChangedExports = Map<string, boolean>;

/** Importers call these what they like. */
const NAMELESS = ['*', 'default'];

/** Changed code bears on a regex only where one is built, but changed text may be passed on to another file. */
export function mayUse(importer: string, names: ChangedExports): boolean {
  const buildsRegexes = importer.includes('RegExp');
  return [...names].some(
    ([name, isText]) => (isText || buildsRegexes) && (NAMELESS.includes(name) || importer.includes(name)),
  );
}

/** What the importer may export in its turn without a variable in between, judged by its text alone. */
export function reexportedBy(importer: string, names: ChangedExports): ChangedExports {
  const passed: ChangedExports = new Map(REEXPORTS_ALL.test(importer) ? names : []);
  const pass = (name: string, isText: boolean): unknown => passed.set(name, isText || passed.get(name) === true);
  for (const [, alias] of importer.matchAll(/export\s*\*\s*as\s+([\w$]+)/g)) {
    // Its users write both the alias and the name.
    for (const [name, isText] of names) pass(NAMELESS.includes(name) ? alias : name, isText);
  }
  for (const [, list] of importer.matchAll(/export\s*\{([^}]*)\}/g)) {
    for (const [, name, alias = name] of list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
      const isText = names.get(name) ?? names.get('*');
      if (isText !== undefined) pass(alias, isText);
    }
  }
  return passed;
}
