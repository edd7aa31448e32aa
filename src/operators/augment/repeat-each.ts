import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

class RepeatEachCursor<T> extends Stage<T> {
  private item: T | undefined = undefined;
  private given = 0;

  constructor(
    source: Cursor<T>,
    private readonly n: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    if (this.given > 0 && this.given < this.n) {
      this.given++;
      return this.item as T;
    }
    const item = this.source.pull();
    if (isSignal(item)) return item;
    this.given = 1;
    this.item = item;
    return item;
  }
}

/**
 * Yields each item `n` times.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { repeatEach } from 'iterloom';
 *
 * [...repeatEach('ab')]; // => ['a', 'a', 'b', 'b']
 * ```
 */
export function repeatEach<S extends Source>(source: S, n = 2): Lazy<S, Item<S>> {
  checkLimit('repeatEach', 'n', n);
  const input = open('repeatEach', source);
  if (n === 0) return lazy(through(input, new TakeStep(0)));
  return lazy(new RepeatEachCursor(input, n));
}
