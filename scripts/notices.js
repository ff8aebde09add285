// The licence notices that must travel with bundled code.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);

const folderOf = (name) =>
  require.resolve
    .paths(name)
    .map((modules) => join(modules, name))
    .find(existsSync);

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `${name} ${version}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8').trim()}`;
}

/** A comment with our licence and those of the named packages. */
export function licenceComment(packages) {
  const folders = ['.', ...packages.map((name) => folderOf(name))];
  return `/*\n${folders.map(notice).join('\n\n----\n\n').replaceAll('\r', '')}\n*/\n`;
}
