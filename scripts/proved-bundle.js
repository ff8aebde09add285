// Writes generated/proved.cjs: src/proved as one file, which is loaded only when the checker from Coq is asked for.
import { build } from 'esbuild';

export const PROVED_BUNDLE = 'generated/proved.cjs';

export const writeProvedBundle = () =>
  build({
    entryPoints: ['src/proved/index.ts'],
    outfile: PROVED_BUNDLE,
    bundle: true,
    format: 'cjs',
    target: 'es2022',
    logLevel: 'warning',
  });
