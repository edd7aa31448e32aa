import { createHash, randomUUID } from 'node:crypto';
import { relative } from 'node:path';
import type { Queue } from 'bullmq';
import { unlessAborted } from '../engine/unless-aborted.ts';
import { checkInteger } from '../errors/checks.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import { sleep } from '../operators/async/sleep.ts';
import type { JobRunner } from '../parallel/aggregate-files.ts';
import type { PartOfFile } from '../parallel/divide-files.ts';
import {
  checkName,
  checkQueueOptions,
  loadBullMq,
  MESSAGE_VERSION,
  type PartMessage,
  type QueueOptions,
  type ResultMessage,
} from './queue.ts';

/** Options of {@link queueRunner}. */
export interface QueueRunnerOptions extends QueueOptions {
  /** The name under which the workers know the job. */
  job: string;
  /** Names the run. A producer that starts again with the same name reuses the finished parts. */
  runId?: string | undefined;
  /** How often a part that fails is tried: 3 by default. */
  attempts?: number | undefined;
  /** Sends paths relative to this folder, for workers whose `root` is mounted somewhere else. */
  root?: FilePath | undefined;
}

interface Entry {
  id: string;
  message: PartMessage;
}

const NAME = 'queueRunner';

const PART_SIZE = 2 ** 25;

/** Asking for a part's state misses nothing when Redis restarts, as listening for events could. */
const POLL_MS = 50;

/** How long Redis may be away during a run, and during the cleaning up after one that has failed. */
const OUTAGE_MS = 60_000;
const CLEAN_UP_MS = 5000;

/** BullMQ drops the parts of a run that nobody came back for, once they are this old. */
const KEPT = { age: 7 * 24 * 3600 };

const ignore = (): undefined => undefined;

/** A part has the same id in every attempt at a run, so that it is queued and counted once. */
function entryOf(
  { part, file }: PartOfFile,
  index: number,
  runId: string,
  { job, root }: QueueRunnerOptions,
): Entry {
  const path = root === undefined ? part.path : relative(toPath(NAME, root, 'root'), part.path);
  const message = {
    version: MESSAGE_VERSION,
    job,
    part: { ...part, path },
    size: file.size,
    modifiedMs: file.modifiedMs,
  };
  const digest = createHash('sha256')
    .update(JSON.stringify([runId, message]))
    .digest('hex');
  return { id: `part-${index}-${digest.slice(0, 32)}`, message };
}

class Run {
  private readonly queue: Queue<PartMessage, ResultMessage>;
  private readonly attempts: number;
  private readonly signal: AbortSignal | undefined;

  constructor(
    queue: Queue<PartMessage, ResultMessage>,
    attempts: number,
    signal: AbortSignal | undefined,
  ) {
    this.queue = queue;
    this.attempts = attempts;
    this.signal = signal;
  }

  /** BullMQ ignores a job whose id it has already. */
  async submit(entries: Entry[]): Promise<void> {
    const retries = { attempts: this.attempts, backoff: { type: 'exponential', delay: 500 } };
    const jobs = entries.map(({ id, message }) => ({
      name: message.job,
      data: message,
      opts: { jobId: id, ...retries, removeOnComplete: KEPT, removeOnFail: KEPT },
    }));
    await this.patiently(() => this.queue.addBulk(jobs));
  }

  async resultOf(entry: Entry): Promise<unknown> {
    const { queue, signal } = this;
    for (; ; await sleep(POLL_MS, { signal })) {
      const state = await this.patiently(() => queue.getJobState(entry.id));
      // A Redis that restarts without its latest writes has forgotten the part.
      if (state === 'unknown') await this.submit([entry]);
      if (state !== 'completed' && state !== 'failed') continue;
      const job = await this.patiently(() => queue.getJob(entry.id));
      if (!job) continue;
      if (state === 'failed')
        throw new Error(
          `${NAME}: a part of ${entry.message.part.path} failed: ${job.failedReason}`,
        );
      const { version, partial } = job.returnvalue;
      if (version === MESSAGE_VERSION) return partial;
      throw new Error(
        `${NAME}: a worker answered in version ${version}, and this release reads version ${MESSAGE_VERSION}`,
      );
    }
  }

  /** A part that a worker is busy with cannot be removed. It expires instead. */
  async remove(entries: Entry[], keepsFinished: boolean): Promise<void> {
    const { queue } = this;
    const removeOne = async ({ id }: Entry): Promise<void> => {
      if (!keepsFinished || (await queue.getJobState(id)) !== 'completed') await queue.remove(id);
    };
    await Promise.all(entries.map(removeOne));
    // The queue's log of events holds a copy of each result.
    await queue.trimEvents(0);
  }

  async patiently<R>(request: () => Promise<R>): Promise<R> {
    const { signal } = this;
    const outage = new AbortController();
    const timer = setTimeout(
      () => outage.abort(new Error(`${NAME}: Redis has not answered for a minute`)),
      OUTAGE_MS,
    );
    const attempt = (): Promise<R> =>
      unlessAborted(unlessAborted(request(), outage.signal), signal);
    try {
      for (; ; await sleep(10 * POLL_MS, { signal })) {
        try {
          return await attempt();
        } catch (error) {
          if (
            outage.signal.aborted ||
            !/Connection is closed|max retries|LOADING|ECONN/.test(String(error))
          )
            throw error;
        }
      }
    } finally {
      clearTimeout(timer);
    }
  }
}

async function* run(
  parts: PartOfFile[],
  options: QueueRunnerOptions,
  runId: string | undefined,
  signal: AbortSignal | undefined,
): AsyncGenerator {
  const { connection, attempts = 3 } = options;
  const { Queue } = await loadBullMq(NAME);
  const queue = new Queue<PartMessage, ResultMessage>(options.queue, { connection });
  const failure = new Promise<never>((_, reject) => queue.on('error', reject));
  failure.catch(ignore);
  const id = runId ?? randomUUID();
  const entries = parts.map((part, index) => entryOf(part, index, id, options));
  const steps = new Run(queue, attempts, signal);
  let progress: 'unreached' | 'started' | 'finished' = 'unreached';
  try {
    // A Redis that was never reached is a mistake, and not an outage to wait out.
    await unlessAborted(Promise.race([queue.waitUntilReady(), failure]), signal);
    progress = 'started';
    await steps.submit(entries);
    for (const entry of entries) yield await steps.resultOf(entry);
    await steps.patiently(() => steps.remove(entries, false));
    progress = 'finished';
  } finally {
    const briefly = (work: Promise<unknown>): Promise<unknown> =>
      unlessAborted(work, AbortSignal.timeout(CLEAN_UP_MS));
    if (progress === 'started')
      await briefly(steps.remove(entries, runId !== undefined)).catch(ignore);
    await briefly(queue.close()).catch(() => void queue.disconnect().catch(ignore));
  }
}

/**
 * Makes `aggregateFiles` run its parts on a BullMQ queue, whose workers are started with
 * `startWorker`. A part that is delivered twice counts once. Aborting removes the waiting parts,
 * and a finished run removes all of them. It needs the packages bullmq and ioredis.
 *
 * @tasks distribute work across machines, job queue, Redis
 *
 * @example
 * ```ts
 * import { queueRunner } from 'iterloom/bullmq';
 * import { aggregateFiles } from 'iterloom/parallel';
 *
 * const runner = queueRunner({ connection: { host: 'localhost' }, queue: 'reports', job: 'late-flights' });
 * const report = (paths: string[]) => aggregateFiles(paths, 'late-flights.js', { runner });
 * typeof report; // => 'function'
 * ```
 */
export function queueRunner(options: QueueRunnerOptions): JobRunner {
  checkQueueOptions(NAME, options);
  checkName(NAME, 'job', options.job);
  checkInteger(NAME, 'attempts', options.attempts ?? 1, 1);
  const settings = { ...options };
  return {
    partSize: PART_SIZE,
    run: (parts, { runId = settings.runId, signal }) => run(parts, settings, runId, signal),
  };
}
