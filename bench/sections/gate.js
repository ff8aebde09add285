import { CLI, runOnce, scratchFile } from '../processes.js';
import { printTable } from '../tables.js';

const MOST_REGEXES = 5000;

/** Validators of everyday shapes, each with a second way to write it. No two claims are alike. */
const SHAPES = [
  (n) => [`^ID${n}-\\d{4,8}$`, `ID${n}-[0-9]{4}[0-9]{0,4}`],
  (n) => [`^[a-z]+(?:\\.[a-z]+)*@host${n}\\.(?:com|org)$`, `(?:[a-z]+\\.)*[a-z]+@host${n}\\.(?:org|com)`],
  (n) => [`^v${n}(?:\\.(?:0|[1-9]\\d*)){2}$`, `v${n}\\.(?:0|[1-9]\\d*)\\.(?:[1-9]\\d*|0)`],
];

const pairAt = (n) => SHAPES[n % SHAPES.length](n);

/** The first claims point into one source file, and the rest hold their regexes themselves. */
function manifestOf(size) {
  const source = Array.from({ length: MOST_REGEXES }, (_, n) => `export const R${n} = /${pairAt(n)[0]}/;\n`);
  scratchFile('regexes.ts', source.join(''));
  const claims = Array.from({ length: size }, (_, n) => {
    const [literal, other] = pairAt(n);
    return `  - name: claim ${n}\n    equiv: ['${n < MOST_REGEXES ? `regexes.ts#R${n}` : `/${literal}/`}', '${other}']\n`;
  });
  return scratchFile(`gate-${size}.yaml`, `claims:\n${claims.join('')}`);
}

export function gate() {
  const [small, large] = [5000, 50_000].map((claims) => ({ claims, manifest: manifestOf(claims) }));
  const rows = [[small], [small, '--update'], [small, '--verify'], [large]].map(([{ claims, manifest }, ...flags]) => {
    const { ms, peakMb } = runOnce([process.execPath, CLI, 'gate', manifest, ...flags]);
    return [claims, ['gate', ...flags].join(' '), ms, peakMb];
  });
  printTable(['claims', 'command', 'whole process, ms', 'peak memory, MB'], rows);
}
