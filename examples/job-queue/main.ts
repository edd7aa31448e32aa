// Shares a file among two worker processes through BullMQ, kills one of them in the middle of a
// job, and checks that the merged result equals that of a single pass.
import { deepStrictEqual } from 'node:assert';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Queue, QueueEvents } from 'bullmq';
import { map, range, seededRandom } from 'iterloom';
import { finishPartialBy, type KeyedPartialResult, mergePartials } from 'iterloom/aggregates';
import { splitLines, writeNdjson } from 'iterloom/fs';
import { byCity, type Order, ordersIn, type Part, QUEUE, SPEC } from './job.ts';
import { startRedis } from './redis.ts';

const ORDERS = 1_000_000;
const PARTS = 8;
const TIMEOUT_MS = 120_000;
const CITIES = ['Accra', 'Lima', 'Osaka', 'Oslo'];

function inventOrders(): Iterable<Order> {
  const random = seededRandom(1);
  return map(range(ORDERS), () => ({
    city: CITIES[Math.floor(random() ** 2 * CITIES.length)],
    customer: Math.floor(random() * 100_000),
    product: `product-${Math.floor(random() ** 3 * 500)}`,
    cents: Math.round(500 / Math.sqrt(1 - random())),
  }));
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill('SIGKILL')) {
    await once(child, 'exit');
  }
}

/** Has the workers aggregate the file's parts, and gives the partial results in the file's order. */
async function distribute(path: string, socket: string): Promise<KeyedPartialResult<string>[]> {
  const connection = { path: socket };
  const queue = new Queue<Part, KeyedPartialResult<string>>(QUEUE, { connection });
  const events = new QueueEvents(QUEUE, { connection });
  const workers: ChildProcess[] = [];
  try {
    await events.waitUntilReady();
    events.on('stalled', ({ jobId }) => console.log(`The queue hands out ${jobId} again.`));
    // With its start as its id, a part counts once however often it is queued or run.
    const jobs = await queue.addBulk(
      (await splitLines(path, PARTS)).map((part) => ({
        name: 'aggregate',
        data: { path, ...part },
        opts: { jobId: `bytes-from-${part.start}` },
      })),
    );
    workers.push(...map(range(2), () => fork(new URL('worker.ts', import.meta.url), [socket])));
    workers[0].once('message', () => {
      workers[0].kill('SIGKILL');
      console.log('Killed a worker in the middle of a job.');
    });
    return await Promise.all(jobs.map((job) => job.waitUntilFinished(events, TIMEOUT_MS)));
  } finally {
    await Promise.all([...workers.map(stop), queue.close(), events.close()]);
  }
}

const folder = await mkdtemp(join(tmpdir(), 'iterloom-'));
const [path, socket] = [join(folder, 'orders.ndjson'), join(folder, 'redis.sock')];
let redis: ChildProcess | undefined;
try {
  redis = await startRedis(socket);
  await writeNdjson(path, inventOrders());
  const partials = await distribute(path, socket);
  const merged = finishPartialBy(mergePartials(partials, SPEC), SPEC);
  console.table(
    Array.from(merged, ([city, row]) => ({
      city,
      ...row,
      mean: Math.round(row.mean),
      p95: Math.round(row.p95),
      bestSeller: row.bestSeller[0].value,
    })),
  );
  deepStrictEqual([...merged], [...(await ordersIn(path).aggregateBy(byCity, SPEC))]);
  console.log(`The ${partials.length} parts, merged, equal a single pass.`);
} finally {
  if (redis) await stop(redis);
  await rm(folder, { recursive: true });
}
