// The licence notices that must travel with bundled code.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);

const folderOf = (name) =>
  require.resolve
    .paths(name)
    .map((modules) => join(modules, name))
    .find(existsSync);

/** A package that ships no text is named with the licence that it declares. */
function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file
    ? readFileSync(join(folder, file), 'utf8').trim()
    : `${license} licence, by ${author?.name ?? author}`;
  return `${name} ${version}\n\n${text}`;
}

/** A comment with our licence and those of the named packages. */
export function licenceComment(packages) {
  const folders = ['.', ...packages.map((name) => folderOf(name))];
  return `/*\n${folders.map(notice).join('\n\n----\n\n').replaceAll('\r', '')}\n*/\n`;
}
