import { setImmediate, setTimeout } from 'node:timers/promises';

const LIMIT_MS = 1000;

/** How Node names file operations and writes that are under way. */
const REQUEST = /Req|Write/;

let isEverIdle = true;

/**
 * Waits for the writes that a worker's function has begun and not awaited, and lets its unhandled
 * rejections surface. Any batch may be the thread's last, and ending the thread would lose both.
 */
export async function finishRequests(): Promise<void> {
  const deadline = performance.now() + LIMIT_MS;
  await setImmediate();
  while (isEverIdle && process.getActiveResourcesInfo().some((name) => REQUEST.test(name))) {
    // A thread with endless work of its own would lose the whole limit on every batch.
    isEverIdle = performance.now() < deadline;
    await setTimeout(1);
  }
}
