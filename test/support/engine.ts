import { execFileSync } from 'node:child_process';

/** A newer Node, from scripts/install-oracle.sh, for what the host's RegExp lacks or gets wrong. */
export const oracleNode = process.env.REGCERT_ORACLE_NODE || undefined;

/**
 * For each `{ pattern, flags, match, words }`, which words the running engine accepts; null if it rejects the
 * pattern. It tries each start itself, because V8 also tries some inside surrogate pairs, against the standard.
 */
export function engineVerdicts(cases) {
  return cases.map(({ pattern, flags, match, words }) => {
    try {
      new RegExp(pattern, flags);
    } catch {
      return null;
    }
    const body = match === 'full' ? `(?:${pattern})(?![\\s\\S])` : pattern;
    const sticky = new RegExp(body, `${flags.replace('y', '')}y`);
    return words.map((word) => {
      const last = match === 'full' || flags.includes('y') ? 0 : word.length;
      for (let at = 0; at <= last; at += /[uv]/.test(flags) && word.codePointAt(at) > 0xffff ? 2 : 1) {
        sticky.lastIndex = at;
        if (sticky.test(word)) return true;
      }
      return false;
    });
  });
}

/** Calls a self-contained function on JSON data in the newer Node. */
export function inOracle(task, input) {
  const script = `console.log(JSON.stringify((${task})(JSON.parse(require('node:fs').readFileSync(0, 'utf8')))))`;
  const options = { input: JSON.stringify(input), encoding: 'utf8', maxBuffer: 2 ** 29 };
  return JSON.parse(execFileSync(oracleNode, ['-e', script], options));
}

export const engineAccepts = (source, word) => engineVerdicts([{ ...source, words: [word] }])[0][0];
