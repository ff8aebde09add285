// A bundler plugin for the command. Its start is mostly parsing, so what few questions use loads on first use.
import { dirname, relative, resolve } from 'node:path';

/** For a file in src, the imports that wait: functions, classes, or after `...` objects. */
const LAZY = {
  'formats/regex/read.ts': {
    './engines/read.js': ['parseEngine'],
    './posix.js': ['readPosix'],
    './textbook.js': ['readTextbook'],
  },
  'formats/regex/language.ts': { './first-path.js': ['FirstPaths'] },
  'claims/naming.ts': { '../formats/regex/print.js': ['displayTerm'] },
  'claims/answers.ts': { './kinds/same-match-difference.js': ['differenceOn', 'differenceText'] },
  'claims/proof.ts': { './second-checker.js': ['confirmAcceptance', 'confirmRejection'] },
  'claims/question.ts': {
    './kinds/same-match.js': ['...sameMatch'],
    './kinds/same-match-difference.js': ['sameMatchWarnings'],
  },
  'report/remarks.ts': { './matches.js': ['matchRemarks'] },
};

// In CommonJS a dynamic import comes out as a `require` inside a promise. Callers are synchronous, so the promise goes.
const PROMISED = 'AT_ONCE(Promise.resolve()';
const AT_ONCE = '((function now(value) { return { value, then: (next) => now(next(value)) }; })()';

function standIn(name) {
  if (name.startsWith('...')) {
    const real = `loaded().${name.slice(3)}`;
    return `export const ${name.slice(3)} = new Proxy({}, { get: (_, key) => ${real}[key], has: (_, key) => key in ${real} });`;
  }
  return `export function ${name}(...values) { return ${/^[A-Z]/.test(name) ? 'new ' : ''}(loaded().${name})(...values); }`;
}

const standIns = new Map();

export const lazyImports = {
  name: 'lazy-imports',
  resolveId(path, importer) {
    const names = importer && LAZY[relative('src', importer).replaceAll('\\', '/')]?.[path];
    if (!names) return undefined;
    const file = resolve(dirname(importer), path.replace(/\.js$/, '.ts'));
    const loader = `let real; const loaded = () => (real ??= AT_ONCE(import(${JSON.stringify(file)})).value);`;
    const id = `\0lazy:${relative('src', importer)}:${names}`;
    standIns.set(id, [loader, ...names.map(standIn)].join('\n'));
    return id;
  },
  load: (id) => standIns.get(id),
  renderChunk(code) {
    const replaced = code.replaceAll(PROMISED, AT_ONCE);
    if (replaced.includes('AT_ONCE(')) throw new Error('The bundler writes a dynamic import in a new way.');
    return replaced === code ? undefined : replaced;
  },
};
