import { closeThen } from '../../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

class FinalizeCursor<T> extends Stage<T> {
  private readonly cleanUp: () => unknown;

  constructor(source: Cursor<T>, cleanUp: () => unknown) {
    super(source);
    this.cleanUp = cleanUp;
  }

  pull(): Pulled<T> {
    const item = this.source.pull();
    return item === DONE ? this.stop() : item;
  }

  protected override release(): Closing {
    return closeThen(this.source, this.cleanUp);
  }
}

/**
 * Yields the items, and calls `fn` once after the source has closed: at its end, after an error, or
 * when the reader leaves. On an async source, `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @tasks clean up, finally
 *
 * @example
 * ```ts
 * import { finalize, first } from 'iterloom';
 *
 * const log: string[] = [];
 * first(finalize([1, 2], () => log.push('closed'))); // => 1
 * log; // => ['closed']
 * ```
 */
export function finalize<S extends Source>(source: S, fn: () => unknown): Lazy<S, Item<S>> {
  checkFunction('finalize', 'fn', fn);
  return lazy(new FinalizeCursor(open('finalize', source), fn));
}
