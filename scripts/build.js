// Bundles src into dist. Type declarations come from tsc; see the build script in package.json.
import { build } from 'esbuild';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writePageAssets } from './page-assets.js';
import { standaloneChecker } from './standalone.js';
import { UNICODE_TABLE, writeUnicodeTable } from './unicode-table.js';

const { dependencies, peerDependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// Unbundled, these two add up to 160 ms to every start.
const bundled = ['fp-ts', 'io-ts'];

const sharedOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !bundled.includes(name)),
  alias: { 'fp-ts/lib': 'fp-ts/es6' },
  define: { VERSION: JSON.stringify(version) },
  outdir: 'dist',
  logLevel: 'warning',
};

const keepLibrariesApart = {
  name: 'keep-libraries-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/libraries\.cjs$/ }, () => ({ path: './libraries.cjs', external: true })),
};

const keepUnicodeApart = {
  name: 'keep-unicode-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/unicode\.json$/ }, () => ({ path: './unicode.json', external: true })),
};

await writeUnicodeTable();
const checker = await standaloneChecker(sharedOptions);
await writePageAssets(sharedOptions, version, checker);
rmSync('dist', { recursive: true, force: true });
await build({
  ...sharedOptions,
  entryPoints: {
    index: 'src/index.ts',
    checker: 'src/checker/index.ts',
    cli: 'src/cli/main.ts',
    vitest: 'src/vitest.ts',
    'gate-worker': 'src/gate/worker.ts',
  },
  format: 'esm',
  splitting: true,
  plugins: [keepLibrariesApart],
});
await build({
  ...sharedOptions,
  entryPoints: ['src/formats/libraries.cts'],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  plugins: [keepUnicodeApart],
});
writeFileSync('dist/regcert-check.mjs', checker, { mode: 0o755 });
copyFileSync(UNICODE_TABLE, 'dist/unicode.json');
chmodSync('dist/cli.js', 0o755);
