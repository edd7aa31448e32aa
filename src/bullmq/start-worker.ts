import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Worker } from 'bullmq';
import { badArgument, describe } from '../errors/checks.ts';
import { warn } from '../errors/warn.ts';
import { ASYNC_DISPOSE_KEY } from '../fs/dispose-keys.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import { yieldEvery } from '../operators/async/yield-every.ts';
import { stateOf } from '../parallel/divide-files.ts';
import { type AnyJob, jobOf, runPart } from '../parallel/job.ts';
import { toUrl } from '../parallel/map-in-workers.ts';
import { importUnbundled } from '../parallel/worker-pool.ts';
import {
  checkQueueOptions,
  loadBullMq,
  MESSAGE_VERSION,
  type PartMessage,
  type QueueOptions,
  type ResultMessage,
} from './queue.ts';

/** Options of {@link startWorker}. */
export interface StartWorkerOptions extends QueueOptions {
  /** The module of each job that this worker runs, by the job's name. It runs no others. */
  jobs: Readonly<Record<string, string | URL>>;
  /** The folder that every file must lie below. */
  root: FilePath;
  /** How many milliseconds a worker may be silent before its part goes to another: 30,000 by default. */
  lockDuration?: number | undefined;
}

/** A worker that takes parts from a queue, one at a time. */
export interface QueueWorker extends AsyncDisposable {
  /** Resolves once the jobs are loaded and Redis is reached. */
  readonly ready: Promise<void>;
  /** Finishes the part at hand, and disconnects. */
  close(): Promise<void>;
}

const NAME = 'startWorker';

/** BullMQ renews its lock from a timer, which a busy job must let run. */
const YIELD_MS = 50;

/** A failure that trying again cannot mend. BullMQ knows it by this name. */
const refusal = (problem: string): Error =>
  Object.assign(new Error(`${NAME}: ${problem}`), { name: 'UnrecoverableError' });

function isBelow(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return !isAbsolute(route) && route.split(sep)[0] !== '..';
}

/** The real path, so that no symbolic link leads out of the root. */
async function pathBelow(root: string, given: unknown): Promise<string> {
  if (typeof given !== 'string') throw refusal('the message has no path');
  const path = await realpath(resolve(root, given));
  if (isBelow(await realpath(root), path)) return path;
  throw refusal(`${given} is not below the worker's root`);
}

async function checkUnchanged(path: string, { size, modifiedMs }: PartMessage): Promise<void> {
  const now = await stateOf(NAME, path);
  if (now.size === size && now.modifiedMs === modifiedMs) return;
  throw refusal(
    `${path} is not the file that the producer saw: its size is ${now.size} and not ${size}, ` +
      `or its modification time ${now.modifiedMs} and not ${modifiedMs}`,
  );
}

async function answer(
  message: PartMessage,
  jobs: Map<string, AnyJob>,
  root: string,
): Promise<ResultMessage> {
  const { version, job: name, part } = Object(message) as Partial<PartMessage>;
  if (version !== MESSAGE_VERSION) {
    throw refusal(
      `the message has version ${describe(version)}, and this release reads version ${MESSAGE_VERSION}`,
    );
  }
  const job = jobs.get(name as string);
  if (!job) throw refusal(`this worker has no job ${describe(name)}`);
  const path = await pathBelow(root, part?.path);
  await checkUnchanged(path, message);
  const partial = await runPart(job, { ...part, path }, (items) => yieldEvery(items, YIELD_MS));
  await checkUnchanged(path, message);
  return { version: MESSAGE_VERSION, partial };
}

async function start(
  options: StartWorkerOptions,
  urls: [string, string][],
  root: string,
): Promise<Worker> {
  const { queue, connection, lockDuration = 30_000 } = options;
  const { Worker } = await loadBullMq(NAME);
  const jobs = new Map<string, AnyJob>();
  for (const [name, url] of urls) jobs.set(name, jobOf(NAME, url, await importUnbundled(url)));
  const settings = { connection, lockDuration, stalledInterval: lockDuration, maxStalledCount: 3 };
  const worker = new Worker<PartMessage>(queue, ({ data }) => answer(data, jobs, root), settings);
  let lastProblem: string | undefined;
  // BullMQ reconnects by itself, and reports every attempt that fails.
  return worker.on('error', ({ message }) => {
    if (message !== lastProblem) warn(`${NAME}: ${(lastProblem = message)}`, 'ITERLOOM_QUEUE');
  });
}

/**
 * Starts a worker for the parts that `queueRunner` puts on a queue. It runs only the jobs that it
 * is given, and reads only files below `root`. It fails a part if the file's size or modification
 * time is not what the producer saw. Start one process for each core. It needs the packages bullmq
 * and ioredis.
 *
 * @example
 * ```ts
 * import { startWorker } from 'iterloom/bullmq';
 *
 * const serve = () =>
 *   startWorker({ connection: { host: 'localhost' }, queue: 'reports', jobs: { 'late-flights': 'late-flights.js' }, root: 'data' });
 * typeof serve; // => 'function'
 * ```
 */
export function startWorker(options: StartWorkerOptions): QueueWorker {
  checkQueueOptions(NAME, options);
  const { jobs } = options;
  if (Object(jobs) !== jobs)
    throw badArgument(NAME, 'jobs', 'an object with the module of each job', jobs);
  const urls = Object.entries(jobs).map(([name, url]): [string, string] => [
    name,
    toUrl(NAME, url),
  ]);
  const starting = start(options, urls, resolve(toPath(NAME, options.root, 'root')));
  const close = (): Promise<void> =>
    starting.then(
      (worker) => worker.close(),
      () => undefined,
    );
  const ready = starting.then(async (worker) => {
    await worker.waitUntilReady();
  });
  return { ready, close, [ASYNC_DISPOSE_KEY]: close };
}
