// The text of dist/regcert-check.mjs: the checker as one readable file that needs only Node.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { licenceComment } from './notices.js';

const HEADER = `#!/usr/bin/env node
// The standalone checker of regcert certificates: node regcert-check.mjs CERTIFICATE
//
// Made from regcert's src/certificates, src/checker and src/standalone by removing the types, with the parts of
// fp-ts and io-ts that they use. A comment names the source of each part. SPEC.md states the rules, and the
// licences are at the end.
'use strict';

`;

const COMMENT_ON_A_TYPE = /^\/\*\*(?:(?!\*\/)[^])*\*\/\n(?=(?:export )?(?:type|interface) )/gm;

// esbuild keeps only the comments that are marked as legal ones, so ours wear that mark while it runs.
const keepComments = {
  name: 'keep-comments',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(COMMENT_ON_A_TYPE, '')
        .replace(/^( *\/[*/])(?=[* ])/gm, '$1!'),
    })),
};

// The libraries' top-level calls only build values. Told so, esbuild drops those that the checker does not use.
const dropUnusedValues = {
  name: 'drop-unused-values',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/](?:fp|io)-ts[\\/]es6[\\/]/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^(?:export )?var \w+ = (?=new |(?!function)[\w.]+\()/gm, '$&/* @__PURE__ */ ')
        .replaceAll('/** @class */', '/* @__PURE__ */'),
    })),
};

export async function standaloneChecker(options) {
  const { outputFiles } = await build({
    ...options,
    entryPoints: ['src/standalone/main.ts'],
    format: 'esm',
    charset: 'utf8',
    legalComments: 'inline',
    plugins: [keepComments, dropUnusedValues],
    write: false,
  });
  const code = outputFiles[0].text
    .replace(/^( *\/[*/])!/gm, '$1')
    .replace(/^\/\/ .*node_modules\//gm, '// ')
    .replaceAll('/* @__PURE__ */ ', '');
  return `${HEADER}${code}\n${licenceComment(['fp-ts', 'io-ts'])}`;
}
