import { resolve } from 'node:path';
import { finishGroups, type Groups } from '../operators/records/aggregate-terminals.ts';
import { PartialFormat } from '../aggregates/partials/partial-format.ts';
import { ValueMap } from '../collections/value-map.ts';
import { open } from '../engine/open.ts';
import type { Source } from '../engine/types.ts';
import { checkOptionalSignal } from '../errors/check-signal.ts';
import {
  checkChoice,
  checkInteger,
  checkOptionalFunction,
  checkOptions,
} from '../errors/checks.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import type { Aggregated } from '../operators/records/aggregator.ts';
import { toArray } from '../operators/summarize/index.ts';
import { isUrl } from '../values/built-ins.ts';
import {
  divide,
  type DivideOptions,
  type FileState,
  type PartOfFile,
  stateOf,
} from './divide-files.ts';
import { type FileJob, jobOf } from './job.ts';
import { runInWorkers, toUrl, workerCount } from './map-in-workers.ts';
import { importUnbundled } from './worker-pool.ts';

/** How far {@link aggregateFiles} has come. */
export interface JobProgress {
  /** How many parts have been merged. */
  partsDone: number;
  /** How many parts there are. */
  totalParts: number;
  /** The stored bytes of the parts that have been merged. */
  bytesRead: number;
  /** The stored bytes of all parts. */
  totalBytes: number;
}

/** Runs the parts of a job somewhere else than in threads. `queueRunner` makes one. */
export interface JobRunner {
  /** @internal */
  run(
    parts: PartOfFile[],
    options: { runId: string | undefined; signal: AbortSignal | undefined },
  ): AsyncIterable<unknown>;
  /** About how many bytes a part should have. */
  readonly partSize: number;
}

/** Options of {@link aggregateFiles}. */
export interface AggregateFilesOptions extends DivideOptions {
  /** The most threads to use: by default, one for each available CPU. */
  workers?: number | undefined;
  /** Runs the parts on a queue, in place of threads. */
  runner?: JobRunner | undefined;
  /** Names the run, so that on a queue a producer that starts again reuses the finished parts. */
  runId?: string | undefined;
  /** Is called after each part. */
  onProgress?: ((progress: JobProgress) => void) | undefined;
}

/** What a job gives: a map from each key to its results, or without a key, the results. */
export type JobResult<Job> = Job extends { spec: infer A }
  ? Job extends { key: (item: never) => infer K }
    ? ValueMap<K, Aggregated<A>>
    : Aggregated<A>
  : unknown;

const NAME = 'aggregateFiles';

/** A smaller part is not worth a thread, and a larger one would make progress seem to stall. */
const SMALLEST_PART = 2 ** 20;
const LARGEST_PART = 2 ** 27;

function partSizeFor(files: FileState[], workers: number): number {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const rounds = Math.max(Math.ceil(total / workers / LARGEST_PART), 1);
  return Math.max(Math.ceil(total / workers / rounds), SMALLEST_PART);
}

async function partsOf(
  paths: FilePath | Source<FilePath>,
  options: AggregateFilesOptions,
): Promise<PartOfFile[]> {
  const files: FileState[] = [];
  for (const path of typeof paths === 'string' || isUrl(paths) ? [paths] : await toArray(paths)) {
    files.push(await stateOf(NAME, resolve(toPath(NAME, path))));
  }
  const partSize =
    options.partSize ?? options.runner?.partSize ?? partSizeFor(files, workerCount(NAME, options));
  const parts: PartOfFile[][] = [];
  for (const file of files) parts.push(await divide(file, partSize, options));
  return parts.flat();
}

const bytesOf = ({ part, file }: PartOfFile): number => (part.end ?? file.size) - (part.start ?? 0);

/**
 * Runs a job over many files, or over the parts of large ones, in threads or on a queue. It gives
 * what `aggregateBy`, or without a `key` `aggregate`, would give in one pass. The job is the
 * default export of the module: see `defineJob`. Threads need the package piscina.
 *
 * Memory: the merged result, and the results of the parts that have finished early.
 *
 * @throws The first error of any part, with the file and the place in its message.
 *
 * @tasks aggregate CSV files on all cores, map reduce
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { aggregateFiles } from 'iterloom/parallel';
 *
 * writeFileSync('a.log', 'one\ntwo\n');
 * writeFileSync('size.mjs', `export default {
 *   read: (part) => [part.path],
 *   spec: { start: () => 0, add: (n) => n + 1, merge: (a, b) => a + b, finish: (n) => n },
 * };`);
 * await aggregateFiles(['a.log', 'a.log'], 'size.mjs'); // => 2
 * ```
 */
export async function aggregateFiles<
  Job extends Pick<FileJob<unknown, unknown>, 'spec'> | undefined = undefined,
>(
  paths: FilePath | Source<FilePath>,
  moduleUrl: string | URL,
  options: AggregateFilesOptions = {},
): Promise<JobResult<Job>> {
  checkOptions(NAME, options);
  const { runner, runId, signal, onProgress, workers } = options;
  checkChoice(NAME, 'format', options.format ?? 'csv', ['csv', 'lines', 'whole']);
  checkInteger(NAME, 'partSize', options.partSize ?? 1, 1);
  checkOptionalFunction(NAME, 'onProgress', onProgress);
  checkOptionalSignal(NAME, signal);
  signal?.throwIfAborted();
  const url = toUrl(NAME, moduleUrl);
  const job = jobOf(NAME, url, await importUnbundled(url));
  const format = new PartialFormat(NAME, job.spec);
  const parts = await partsOf(paths, options);
  const partials =
    runner?.run(parts, { runId, signal }) ??
    runInWorkers(
      NAME,
      open(
        NAME,
        parts.map(({ part }) => part),
      ),
      url,
      { workers, signal, batchSize: 1 },
      true,
    );

  const groups: Groups = new ValueMap();
  let states: unknown[] | undefined;
  const progress = {
    partsDone: 0,
    totalParts: parts.length,
    bytesRead: 0,
    totalBytes: parts.reduce((sum, part) => sum + bytesOf(part), 0),
  };
  for await (const partial of partials) {
    if (job.key) format.readGroups(partial, groups);
    else states = format.merge(states, format.read(partial));
    progress.bytesRead += bytesOf(parts[progress.partsDone++]);
    onProgress?.({ ...progress });
  }
  const { aggregation } = format;
  return (
    job.key ? finishGroups(aggregation, groups) : aggregation.finish(states ?? aggregation.start())
  ) as JobResult<Job>;
}
