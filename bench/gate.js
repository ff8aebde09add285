// node bench/gate.js [SIZE...]: the gate on manifests of growing size. docs/gate.md has the figures.
import { spawnSync } from 'node:child_process';
import { CLI, scratchFile } from './processes.js';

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

const PRINT_USAGE = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

function measure(manifest, flags) {
  const command = [
    '--import',
    `data:text/javascript,${encodeURIComponent(PRINT_USAGE)}`,
    CLI,
    'gate',
    manifest,
    ...flags,
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`The gate failed: ${stdout.slice(-1000)}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  return {
    'wall, s': Math.round((performance.now() - start) / 100) / 10,
    'CPU, s': Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
    'peak, MB': Math.round(maxRSS / 1024),
  };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [5000, 50_000];
console.table(
  sizes.flatMap((claims, index) => {
    const manifest = manifestOf(claims);
    const modes = index === 0 ? [[], ['--update'], ['--verify']] : [[]];
    return modes.map((flags) => ({
      claims,
      mode: flags.join(),
      ...measure(manifest, flags),
    }));
  }),
);
