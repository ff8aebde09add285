import { readFileSync, writeSync } from 'node:fs';

/** The worker's side of `runJobs`. A task takes a job's arguments, and returns the figures of one run. */
export function serve(tasks) {
  const [file, ...numbers] = process.argv.slice(-4);
  const [first, runs, longMs] = numbers.map(Number);
  const jobs = readFileSync(file, 'utf8').trimEnd().split('\n');
  for (let job = first; job < jobs.length; job++) {
    const [task, ...args] = JSON.parse(jobs[job]);
    for (let run = 0; run < runs; run++) {
      const figures = tasks[task](...args);
      writeSync(1, `${JSON.stringify({ job, peakMb: process.resourceUsage().maxRSS / 1024, ...figures })}\n`);
      if (figures.ms > longMs) break;
    }
  }
}
