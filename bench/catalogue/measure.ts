// One process, on any runtime: every job, read in every way. Prints its timings as JSON.
import { setFusion } from 'iterloom';
import { contenders, type Run, type Way } from './contenders.ts';
import { integers, type Job } from './job.ts';
import combine from './jobs/combine.ts';
import group from './jobs/group.ts';
import select from './jobs/select.ts';
import statistics from './jobs/statistics.ts';
import summarize from './jobs/summarize.ts';
import transform from './jobs/transform.ts';
import { type ShortRuns, shortRuns } from './short-runs.ts';

export interface Timing {
  job: string;
  way: Way;
  /** Milliseconds. */
  ours: number;
  hand: number;
  unfused: number;
}

export interface Results extends ShortRuns {
  timings: Timing[];
}

const SIZE = 500_000;
const ROUNDS = 9;
const WAYS: Way[] = ['terminal', 'for…of', 'async pages'];

const only = new RegExp(process.argv[2] ?? '');
const jobs = [transform, select, group, combine, statistics, summarize].flat();

const digest = (result: unknown): string =>
  JSON.stringify([result], (_, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );

/** The best time of each, taking turns, so that a slow spell of the machine hits all alike. */
async function race(runs: Run[], rounds: number): Promise<number[]> {
  const best = runs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [at, run] of runs.entries()) {
      const start = performance.now();
      await run();
      best[at] = Math.min(best[at], performance.now() - start);
    }
  }
  return best;
}

async function time(job: Job, way: Way, xs: never[], ys: number[]): Promise<Timing[]> {
  const runs = contenders(job, way, xs, ys);
  if (!runs) return [];
  const results = [await runs[0](), await runs[1]()];
  // A Counter or a ValueMap has a toJSON of its own, so maps are spread first.
  const [mine, theirs] = results.map((one) => digest(one instanceof Map ? [...one] : one));
  if (mine !== theirs)
    throw new Error(`${job.name}, ${way}: ${mine.slice(0, 80)} is not ${theirs.slice(0, 80)}`);
  const [ours, hand] = await race(runs, ROUNDS);
  setFusion(false);
  const [unfused] = await race([runs[0]], 2);
  setFusion(true);
  return [{ job: job.name, way, ours, hand, unfused }];
}

// Short runs of everything come first, so that no job meets a library that has seen only itself.
for (const job of jobs) {
  const run = contenders(job, 'terminal', job.input(48), integers(48))?.[0];
  for (let i = 0; i < 30; i++) run?.();
}

const inputs = new Map<Job['input'], never[]>();
const ys = integers(SIZE);
const timings: Timing[] = [];
for (const job of jobs.filter(({ name }) => only.test(name))) {
  if (!inputs.has(job.input)) inputs.set(job.input, job.input(SIZE));
  for (const way of WAYS)
    timings.push(...(await time(job, way, inputs.get(job.input) as never[], ys)));
}
console.log(JSON.stringify({ timings, ...shortRuns() } satisfies Results));
