/** The first release, built from git, and runs that take turns with it. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, inRepository, runOurs, scratchFile } from './processes.js';
import { expectAnswer, median } from './tables.js';

export const RELEASE = '04aa5a2';

function buildRelease() {
  const folder = scratchFile('release');
  mkdirSync(folder);
  symlinkSync(inRepository('node_modules'), join(folder, 'node_modules'));
  for (const [program, args, cwd] of [
    ['git', ['archive', '--output', scratchFile('release.tar'), RELEASE], inRepository('')],
    ['tar', ['-xf', scratchFile('release.tar')], folder],
    [process.execPath, ['scripts/build.js'], folder],
  ]) {
    const { status, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' });
    if (status === 0) continue;
    console.error(`Release ${RELEASE} cannot be built: ${error?.message ?? stderr.trim()}`);
    console.error('This section needs a git clone with its history. In a shallow one, run git fetch --unshallow.');
    process.exit(2);
  }
  return join(folder, 'dist');
}

let releaseDist;

/** The built folders of the release and of this tree, in that order. */
export const bothBuilds = () => [(releaseDist ??= buildRelease()), DIST];

/** The command line of each build with these arguments. */
export const bothCommands = (...args) => bothBuilds().map((dist) => [process.execPath, join(dist, 'cli.cjs'), ...args]);

/**
 * For the release and for this tree, each job's median run over some rounds. In a round each build does all jobs in a
 * new process, `runs` times each, so that a busy spell hits both.
 */
export async function runBoth(jobs, { rounds = 3, runs } = {}) {
  const done = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [side, dist] of bothBuilds().entries()) {
      const gaveUp = done[side][0]?.every((run) => run === undefined);
      if (!gaveUp) done[side].push(await runOurs(jobs, runs, dist));
    }
  }
  const [old, now] = done.map((all) =>
    jobs.map((_, job) => {
      const finished = all.flatMap((round) => round[job] ?? []);
      const middle = median(finished.map((run) => run.ms));
      return finished.find((run) => run.ms === middle);
    }),
  );
  jobs.forEach((job, at) => expectAnswer(JSON.stringify(job).slice(0, 200), now[at]?.answer, old[at]?.answer));
  return [old, now];
}
