// What the producer and the workers share.

import type * as BullMq from 'bullmq';
import { badArgument, checkOptions } from '../errors/checks.ts';
import type { JobPart } from '../parallel/job.ts';
import { importUnbundled } from '../parallel/worker-pool.ts';

/** Where the queue is. */
export interface QueueOptions {
  /** BullMQ's option of that name, such as `{ host, port }`. */
  connection: object;
  /** The name of a queue that is used for nothing else. */
  queue: string;
}

export const MESSAGE_VERSION = 1;

/** What the producer asks of a worker. */
export interface PartMessage {
  version: number;
  /** The name under which the worker was given the job. */
  job: string;
  part: JobPart;
  /** The file as the producer saw it. */
  size: number;
  modifiedMs: number;
}

/** What a worker answers. */
export interface ResultMessage {
  version: number;
  partial: unknown;
}

export function checkName(name: string, option: string, value: unknown): void {
  if (typeof value !== 'string' || value === '') throw badArgument(name, option, 'a name', value);
}

export function checkQueueOptions(name: string, options: QueueOptions): void {
  checkOptions(name, options);
  const { connection, queue } = options;
  if (Object(connection) !== connection)
    throw badArgument(name, 'connection', 'an object, such as { host, port }', connection);
  checkName(name, 'queue', queue);
}

export async function loadBullMq(name: string): Promise<typeof BullMq> {
  try {
    return (await importUnbundled('bullmq')) as typeof BullMq;
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Error(
      `${name} needs the packages bullmq and ioredis: run \`npm install bullmq ioredis\``,
      { cause },
    );
  }
}
