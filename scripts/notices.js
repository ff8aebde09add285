// The licence notices that must travel with bundled code.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `${name} ${version}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8').trim()}`;
}

/** A comment with our licence and those of the named packages. */
export function licenceComment(packages) {
  const folders = ['.', ...packages.map((name) => dirname(require.resolve(`${name}/package.json`)))];
  return `/*\n${folders.map(notice).join('\n\n----\n\n').replaceAll('\r', '')}\n*/\n`;
}
