// The module that piscina loads in each thread. It calls the user's function on a batch of items.
import { workerData } from 'node:worker_threads';
import { isInstanceOf } from '../errors/is-instance-of.ts';
import { finishRequests } from './finish-requests.ts';
import { jobOf, type JobPart, RUN_PART, runPart } from './job.ts';
import { packThrown, type Thrown, unpackThrown } from './thrown.ts';

/** The second argument of the function that a worker calls. */
export interface WorkerContext<Data = unknown> {
  /** The item's position in the source, from 0. */
  index: number;
  /** This thread's copy of the `data` option. */
  data: Data;
}

/** What every thread of a pool is told once. */
export interface Job {
  /** The library's function, for messages. */
  name: string;
  url: string;
  /** The function to call, or undefined if the module exports a job and the items are its parts. */
  exportName: string | undefined;
  data: unknown;
}

export interface Batch {
  items: unknown[];
  /** The index of the first item. */
  start: number;
}

export type Outcome = { results: unknown[] } | { thrown: Thrown };

type WorkerFunction = (item: unknown, context: WorkerContext) => unknown;

const { name, url, exportName, data } = workerData as Job;
let fn: WorkerFunction | undefined;

// A result that cannot be cloned kills the thread with a DOMException, which would arrive as `{}`.
process.on('uncaughtExceptionMonitor', (error: unknown) => {
  if (isInstanceOf(error, DOMException)) throw unpackThrown(packThrown(error));
});

async function load(): Promise<WorkerFunction> {
  type Exports = Record<string, unknown> & { default?: Record<string, unknown> };
  const exports = (await import(url).catch((error: unknown) => {
    // Node's own message does not say which module it could not parse.
    if (isInstanceOf(error, SyntaxError)) (error as Error).message += ` (while loading ${url})`;
    throw error;
  })) as Exports;
  if (exportName === undefined) {
    const job = jobOf(name, url, exports);
    return (part) => (job[RUN_PART] ?? runPart)(job, part as JobPart);
  }
  // The exports of a CommonJS module may be found only under `default`.
  const found = [exports[exportName], exports.default?.[exportName]].find(
    (value) => typeof value === 'function',
  );
  if (found) return found as WorkerFunction;
  throw new TypeError(`${name}: ${url} has no function as its "${exportName}" export`);
}

/** A thread's output waits for the main thread to take it, and is lost if the thread ends first. */
async function flushed(stream: NodeJS.WriteStream): Promise<void> {
  if (stream.writableLength > 0 && stream.writable)
    await new Promise((done) => stream.write('', done));
}

export default async function runBatch({ items, start }: Batch): Promise<Outcome> {
  try {
    fn ??= await load();
    const results: unknown[] = [];
    for (const item of items) results.push(await fn(item, { index: start + results.length, data }));
    await finishRequests();
    return { results };
  } catch (error) {
    return { thrown: packThrown(error) };
  } finally {
    await Promise.all([process.stdout, process.stderr].map(flushed));
  }
}
