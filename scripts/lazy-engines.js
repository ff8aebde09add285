// A bundler plugin for the command: the readers of other engines become a chunk that only their users load.
import { resolve } from 'node:path';

const STAND_IN = '\0lazy-engines';
const READERS = JSON.stringify(resolve('src/formats/regex/engines/read.ts'));

// In CommonJS a dynamic import comes out as a `require` inside a promise. Reading is synchronous, so the promise goes.
const PROMISED = 'AT_ONCE(Promise.resolve()';
const AT_ONCE = '((function now(value) { return { value, then: (next) => now(next(value)) }; })()';

export const lazyEngines = {
  name: 'lazy-engines',
  resolveId: (path) => (path === './engines/read.js' ? STAND_IN : undefined),
  load: (id) =>
    id === STAND_IN
      ? `export const parseEngine = (...values) => AT_ONCE(import(${READERS})).value.parseEngine(...values);`
      : undefined,
  renderChunk(code) {
    if (!code.includes('AT_ONCE(')) return undefined;
    if (!code.includes(PROMISED)) throw new Error('The bundler writes a dynamic import in a new way.');
    return code.replace(PROMISED, AT_ONCE);
  },
};
