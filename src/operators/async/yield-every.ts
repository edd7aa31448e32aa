import { Stage } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { pace } from '../../engine/pacing.ts';
import { asAsync, asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkDuration } from '../../errors/checks.ts';

class YieldingCursor<T> extends Stage<T> {
  /** Set until the first read, so that a source which is never read is left as it was. */
  declare ms: number | undefined;

  pull(): Pulled<T> {
    if (this.ms !== undefined) pace(this.source, this.ms);
    this.ms = undefined;
    return this.source.pull();
  }
}

/**
 * Yields the items, and lets the event loop run whenever the pipeline has kept it waiting for about
 * `ms` milliseconds. A page then keeps drawing, and a server keeps answering, while a source that
 * is always ready is read. The result is async.
 *
 * Memory: O(1).
 *
 * @tasks keep the page responsive, avoid blocking the event loop
 *
 * @example
 * ```ts
 * import { range, seq } from 'iterloom';
 *
 * await seq(range(100_000)).yieldEvery(16).sum(); // => 4_999_950_000
 * ```
 */
export function yieldEvery<S extends Source>(source: S, ms: number): AsyncLazyIterator<Item<S>> {
  checkDuration('yieldEvery', 'ms', ms);
  return asyncLazy(Object.assign(new YieldingCursor(asAsync(open('yieldEvery', source))), { ms }));
}
