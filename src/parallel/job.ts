import { aggregatePartial, aggregatePartialBy } from '../aggregates/partials/aggregate-partial.ts';
import type { KeyedPartialResult, PartialResult } from '../aggregates/partials/partial-format.ts';
import type { CsvLayout } from '../csv/part.ts';
import type { Item, Selector, Source } from '../engine/types.ts';
import { isError } from '../errors/is-error.ts';
import type { AggregateSpec, Aggregator } from '../operators/records/aggregator.ts';

/** What a job reads at a time. Spread it into the options of `readCsv`, `readNdjson` or `lines`. */
export interface JobPart {
  /** The file's absolute path. */
  path: string;
  /** The offset of the first byte. A file that is read whole has none. */
  start?: number;
  /** The offset after the last byte. */
  end?: number;
  /** The encoding, if one was given. */
  encoding?: string;
  /** The header and the dialect of a CSV file. */
  layout?: CsvLayout;
}

/**
 * The items of a job. TypeScript checks the calls in `spec` before it has inferred them from `read`,
 * so the callbacks there get `any`, unless their parameters are annotated.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type JobItem<S> = [S] extends [never] ? any : Item<S>;

/** A job without a key, which gives one result for all of the files. */
export interface FileJob<S = Source, A = AggregateSpec<never>> {
  /** Gives the items of one part. */
  read: (part: JobPart) => S;
  /** What to compute. Each aggregator must have a `merge`. */
  spec: A;
}

/** A job that gives a result for each key. */
export interface KeyedFileJob<S = Source, K = unknown, A = AggregateSpec<never>> extends FileJob<
  S,
  A
> {
  /** Gives the key of an item. */
  key: (item: never) => K;
}

/**
 * Gives a job its types, and returns it as it is. Make it the default export of a module, and pass
 * that module to `aggregateFiles`.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 * import { readCsv } from 'iterloom/csv';
 * import { defineJob } from 'iterloom/parallel';
 *
 * const job = defineJob({
 *   read: (part) => readCsv(part.path, { ...part, types: { delay: 'integer' } }),
 *   key: (flight) => flight.origin,
 *   spec: { delay: agg.mean((flight) => flight.delay) },
 * });
 * Object.keys(job.spec); // => ['delay']
 * ```
 */
export function defineJob<S extends Source, K, A extends AggregateSpec<JobItem<S>>>(job: {
  read: (part: JobPart) => S;
  key: Selector<Item<S>, K>;
  spec: A | Aggregator<JobItem<S>, never>;
}): KeyedFileJob<S, K, A>;
/** Without `key`, the job gives one result. */
export function defineJob<S extends Source, A extends AggregateSpec<JobItem<S>>>(job: {
  read: (part: JobPart) => S;
  key?: undefined;
  spec: A | Aggregator<JobItem<S>, never>;
}): FileJob<S, A>;
export function defineJob(job: object): object {
  Reflect.defineProperty(job, RUN_PART, { value: runPart });
  return job;
}

/**
 * A thread's own code is a separate bundle, which would have to read the job's iterators one promise
 * at a time. Under this key, a job brings the `runPart` of the library that made those iterators.
 */
export const RUN_PART: unique symbol = /* @__PURE__ */ Symbol.for('iterloom.runPart');

export type AnyJob = FileJob & Partial<KeyedFileJob> & { [RUN_PART]?: typeof runPart };

export type PartResult = PartialResult | KeyedPartialResult;

/** The job that a module exports. That of a CommonJS module may lie one level deeper. */
export function jobOf(name: string, url: string, module: unknown): AnyJob {
  type Exported = Partial<AnyJob> & { default?: Exported };
  const exported = (module as Exported).default;
  const job = [exported, exported?.default].find(
    (one) => typeof one?.read === 'function' && one.spec,
  );
  if (job) return job as AnyJob;
  throw new TypeError(`${name}: the default export of ${url} must be a job, with read and spec`);
}

/** Aggregates one part. `prepare` may put a stage between the items and the aggregation. */
export async function runPart(
  job: AnyJob,
  part: JobPart,
  prepare = (items: Source): Source => items,
): Promise<PartResult> {
  const { path, start, end } = part;
  try {
    // eslint-disable-next-line @typescript-eslint/await-thenable -- JavaScript callers may make it async
    const items = prepare(await job.read(part));
    const spec = job.spec as AggregateSpec<unknown>;
    return await (job.key
      ? aggregatePartialBy(items, job.key as (item: unknown) => unknown, spec)
      : aggregatePartial(items, spec));
  } catch (error) {
    const place = start === undefined ? path : `${path}, bytes ${start} to ${end}`;
    if (isError(error) && !error.message.includes(path))
      Reflect.set(error, 'message', `${place}: ${error.message}`);
    throw error;
  }
}
