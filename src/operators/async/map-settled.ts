import { open } from '../../engine/open.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import type { ConcurrentCall } from './call.ts';
import { ConcurrentCursor } from './concurrent-cursor.ts';
import { type MapConcurrentOptions, settingsOf } from './concurrent-stage.ts';

/** How the call for one item ended: a result of `Promise.allSettled`, with the item. */
export type SettledCall<T, U> =
  { item: T; status: 'fulfilled'; value: U } | { item: T; status: 'rejected'; reason: unknown };

/**
 * Like `mapConcurrent`, but a call that fails does not end the run. For each item it yields
 * `{ item, status: 'fulfilled', value }` or `{ item, status: 'rejected', reason }`.
 *
 * Memory: `concurrency + buffer` items.
 *
 * @throws The source's error, or the signal's `reason`.
 *
 * @tasks continue after errors, collect failures, Promise.allSettled with a limit
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 *
 * await seq(['1', '{', '3'])
 *   .mapSettled(async (text) => JSON.parse(text), { concurrency: 2 })
 *   .map(({ item, status }) => `${item} ${status}`)
 *   .toArray(); // => ['1 fulfilled', '{ rejected', '3 fulfilled']
 * ```
 */
export function mapSettled<S extends Source, U>(
  source: S,
  fn: (item: Item<S>, call: ConcurrentCall) => U,
  options: MapConcurrentOptions = {},
): AsyncLazyIterator<SettledCall<Item<S>, Awaited<U>>> {
  type Outcome = SettledCall<Item<S>, Awaited<U>>;
  checkFunction('mapSettled', 'fn', fn);
  const settings = settingsOf('mapSettled', options);
  async function settle(item: Item<S>, call: ConcurrentCall): Promise<Outcome> {
    try {
      return { item, status: 'fulfilled', value: await fn(item, call) };
    } catch (reason) {
      return { item, status: 'rejected', reason };
    }
  }
  const input = open('mapSettled', source);
  return asyncLazy(new ConcurrentCursor<Item<S>, Outcome>(input, settle, settings));
}
