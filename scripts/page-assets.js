// Writes generated/page.json: the script, the style and the standalone checker that every HTML page holds.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { licenceComment } from './notices.js';
import { UNICODE_TABLE } from './unicode-table.js';

const BUNDLED = ['fp-ts', 'io-ts', '@eslint-community/regexpp', '@noble/hashes'];

// A page reads regexes and no files, so of the lazily loaded libraries it needs the hash alone.
const leaveOutLibraries = {
  name: 'leave-out-libraries',
  setup(bundler) {
    bundler.onResolve({ filter: /\/unicode\.json$/ }, () => ({ path: 'table', namespace: 'unicode' }));
    bundler.onLoad({ filter: /^/, namespace: 'unicode' }, () => ({
      contents: "module.exports = require('./src/report/browser/unicode-table.ts').table;",
      resolveDir: '.',
    }));
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer }) =>
      importer.endsWith('libraries.cts') && !path.startsWith('@noble/') ? { path, external: true } : undefined,
    );
  },
};

export async function writePageAssets({ alias, logLevel }, version, checker) {
  const unicode = JSON.stringify(JSON.parse(readFileSync(UNICODE_TABLE, 'utf8')));
  const { outputFiles } = await build({
    entryPoints: ['src/report/browser/main.ts'],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    alias,
    logLevel,
    define: { UNICODE_SHA256: JSON.stringify(createHash('sha256').update(unicode).digest('hex')) },
    plugins: [leaveOutLibraries],
    write: false,
  });
  const code = outputFiles[0].text.replace(/^( *\/\/ ).*node_modules\//gm, '$1');
  const script = `\n${code}${licenceComment(BUNDLED)}`;
  if (/<\/script|<!--|\r/i.test(script)) throw new Error('The script of the page would not survive inside HTML.');
  const style = `\n${readFileSync('src/report/html/page.css', 'utf8').replaceAll('\r', '')}`;
  writeFileSync('generated/page.json', JSON.stringify({ version, script, style, checker }));
}
