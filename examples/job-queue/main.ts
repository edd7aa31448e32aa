// Shares a file among two worker processes through BullMQ, kills one of them in the middle of a
// job, and checks that the merged result equals that of a single pass.
import { deepStrictEqual } from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { aggregateBy, map, range, seededRandom } from 'iterloom';
import { queueRunner } from 'iterloom/bullmq';
import { writeNdjson } from 'iterloom/fs';
import { aggregateFiles } from 'iterloom/parallel';
import job, { type Order } from './job.ts';
import { startRedis } from './redis.ts';

const ORDERS = 1_000_000;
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

const folder = await mkdtemp(join(tmpdir(), 'iterloom-'));
const [path, socket] = [join(folder, 'orders.ndjson'), join(folder, 'redis.sock')];
const children: ChildProcess[] = [];
try {
  await writeNdjson(path, inventOrders());
  children.push(await startRedis(socket));
  const workers = [
    ...map(range(2), () => fork(new URL('worker.ts', import.meta.url), [socket, folder])),
  ];
  children.unshift(...workers);

  const report = await aggregateFiles<typeof job>(path, new URL('job.ts', import.meta.url), {
    runner: queueRunner({ connection: { path: socket }, queue: 'reports', job: 'orders' }),
    partSize: 2 ** 23,
    onProgress({ partsDone, totalParts }) {
      console.log(`${partsDone} of ${totalParts} parts are done.`);
      if (partsDone === 1 && workers[0].kill('SIGKILL')) console.log('Killed a worker.');
    },
  });

  console.table(Array.from(report, ([city, row]) => ({ city, ...row })));
  const onePass = await aggregateBy(job.read({ path }), (order) => order.city, job.spec);
  deepStrictEqual([...report], [...onePass]);
  console.log('The parts, merged, equal a single pass.');
} finally {
  for (const child of children) await stop(child);
  await rm(folder, { recursive: true });
}
