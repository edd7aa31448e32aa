import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { closeThen } from '../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../engine/cursor.ts';
import { lazy } from '../engine/iterators.ts';
import { open } from '../engine/open.ts';
import { FlattenCursor } from '../engine/shapes/flatten-cursor.ts';
import { DONE, type Pulled } from '../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource, Source } from '../engine/types.ts';
import { badArgument, checkInteger, checkOptions } from '../errors/checks.ts';
import { mapConcurrent } from '../operators/async/index.ts';
import { abortable } from '../text/abortable.ts';
import { isUrl } from '../values/built-ins.ts';
import { BatchCursor } from './batches.ts';
import { WorkerPool } from './worker-pool.ts';
import type { Batch } from './worker.ts';

/** Options of the functions that run a module's function in worker threads. */
export interface WorkerOptions {
  /** The most threads to start: by default, one for each available CPU. */
  workers?: number | undefined;
  /** Whether results keep the source's order (the default), or come as they are ready. */
  ordered?: boolean | undefined;
  /** The export to call, in place of the default one. */
  exportName?: string | undefined;
  /** A value that each thread gets one copy of, as `data` in the function's second argument. */
  data?: unknown;
  /** Ends the threads, even in the middle of a call, with the signal's reason as the error. */
  signal?: AbortSignal | undefined;
}

/** Options of `mapInWorkers`. */
export interface MapInWorkersOptions extends WorkerOptions {
  /**
   * The most items to send to a thread in one message. By default it adapts, from 1 to 1,024, so
   * that a batch takes about 20 ms.
   */
  batchSize?: number | undefined;
}

/** Ends the pool with its results, however they end. */
class PoolCursor<T> extends Stage<T> {
  private readonly pool: WorkerPool;

  constructor(results: Cursor<T>, pool: WorkerPool) {
    super(results);
    this.pool = pool;
  }

  pull(): Pulled<T> {
    const result = this.source.pull();
    return result === DONE ? this.stop() : result;
  }

  protected override release(): Closing {
    return closeThen(this.source, () => this.pool.close());
  }
}

export function toUrl(name: string, moduleUrl: unknown): string {
  if (isUrl(moduleUrl)) return moduleUrl.href;
  if (typeof moduleUrl !== 'string' || moduleUrl === '') {
    throw badArgument(name, 'moduleUrl', 'the URL or the path of a module', moduleUrl);
  }
  return /^(file|data):/.test(moduleUrl) ? moduleUrl : pathToFileURL(moduleUrl).href;
}

export function workerCount(name: string, options: WorkerOptions): number {
  const { workers = availableParallelism() } = options;
  checkInteger(name, 'workers', workers, 1);
  return workers;
}

export function runInWorkers<R>(
  name: string,
  source: Cursor<unknown>,
  moduleUrl: unknown,
  options: MapInWorkersOptions,
  isJob = false,
): AsyncLazyIterator<R> {
  const url = toUrl(name, moduleUrl);
  const workers = workerCount(name, options);
  const { batchSize, ordered = true, exportName = 'default', data, signal } = options;
  if (batchSize !== undefined) checkInteger(name, 'batchSize', batchSize, 1);
  if (typeof ordered !== 'boolean') throw badArgument(name, 'ordered', 'a boolean', ordered);
  if (typeof exportName !== 'string') throw badArgument(name, 'exportName', 'a string', exportName);

  const pool = new WorkerPool(
    { name, url, exportName: isJob ? undefined : exportName, data },
    workers,
  );
  const batches = new BatchCursor(source, batchSize);
  async function run(batch: Batch, call: { signal: AbortSignal }): Promise<unknown[]> {
    const end = (): void => void pool.close();
    const started = performance.now();
    call.signal.addEventListener('abort', end);
    try {
      return await pool.run(batch);
    } finally {
      call.signal.removeEventListener('abort', end);
      batches.record(batch, performance.now() - started);
    }
  }
  // A second batch for each thread waits in the pool, so that none idles while results are read.
  const concurrency = workers * 2;
  const results = mapConcurrent(lazy<AsyncSource, Batch>(batches), run, { concurrency, ordered });
  const items = new FlattenCursor<R>(open(name, results), name, 'a batch');
  return lazy<AsyncSource, R>(abortable(name, new PoolCursor(items, pool), signal));
}

/**
 * Calls a module's default export, `fn(item, { index, data })`, on each item in worker threads, and
 * yields the results. Items and results are copied as by `structuredClone`, and `R` is not checked.
 * The threads start with the first item, and end however the iteration ends. Needs piscina.
 *
 * Memory: a few batches for each thread.
 *
 * @throws What the function throws, or the cause of a thread's death.
 *
 * @tasks use all CPU cores, worker threads, multithreading, thread pool
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { mapInWorkers } from 'iterloom/parallel';
 *
 * writeFileSync('square.mjs', 'export default (n) => n * n;');
 * await toArray(mapInWorkers<number>([1, 2, 3], 'square.mjs', { workers: 2 })); // => [1, 4, 9]
 * ```
 */
export function mapInWorkers<R = unknown>(
  source: Source,
  moduleUrl: string | URL,
  options: MapInWorkersOptions = {},
): AsyncLazyIterator<R> {
  checkOptions('mapInWorkers', options);
  return runInWorkers('mapInWorkers', open('mapInWorkers', source), moduleUrl, options);
}
