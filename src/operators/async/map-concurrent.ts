import { open } from '../../engine/open.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import type { ConcurrentCall } from './call.ts';
import { ConcurrentCursor } from './concurrent-cursor.ts';
import { type MapConcurrentOptions, settingsOf } from './concurrent-stage.ts';

/**
 * Yields what `fn` makes of each item, with up to `concurrency` calls running at once. The result
 * is async for a sync source too. Work starts at the first read, and goes on between reads.
 *
 * On the first failure, an abort or an early stop, no new call starts, the running ones are
 * signalled and awaited, and then the source is closed. Results that were ready before a failure
 * are yielded before its error. A result that is never yielded has its signal aborted.
 *
 * Memory: `concurrency + buffer` items, however slow the first of them or the reader is.
 *
 * @throws The first error of `fn` or the source, or the signal's `reason`.
 *
 * @tasks parallel requests, max concurrency, n promises at a time,
 * limit concurrency, promise pool, async map, Promise.all with a limit,
 * fetch many URLs at once, run tasks in parallel, concurrent downloads
 *
 * @example
 * ```ts
 * import { mapConcurrent, sleep, toArray } from 'iterloom';
 *
 * const waits = mapConcurrent(
 *   [30, 10, 20],
 *   async (ms, { index, signal }) => {
 *     await sleep(ms, { signal });
 *     return `${index}: ${ms} ms`;
 *   },
 *   { concurrency: 2 },
 * );
 * await toArray(waits); // => ['0: 30 ms', '1: 10 ms', '2: 20 ms']
 * ```
 */
export function mapConcurrent<S extends Source, U>(
  source: S,
  fn: (item: Item<S>, call: ConcurrentCall) => U,
  options: MapConcurrentOptions = {},
): AsyncLazyIterator<Awaited<U>> {
  checkFunction('mapConcurrent', 'fn', fn);
  const settings = settingsOf('mapConcurrent', options);
  const input = open('mapConcurrent', source);
  return asyncLazy(new ConcurrentCursor<Item<S>, Awaited<U>>(input, fn, settings));
}
