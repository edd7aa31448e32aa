import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `padded`. */
export interface PaddedOptions<F> {
  /** The least number of items to yield, 1 or more. Without it, the padding never ends. */
  length?: number | undefined;
  /** What to pad with. Default `undefined`. */
  fill?: F;
  /** Pad to the next multiple of `length`. Default false. */
  multiple?: boolean | undefined;
}

class PaddedCursor<T> extends Stage<T> {
  private count = 0;
  private length: number | undefined = undefined;

  /** `lengthFor` gives the padded length from the source's. */
  constructor(
    source: Cursor<T>,
    private readonly fill: T,
    private readonly lengthFor: (count: number) => number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    const item = this.source.pull();
    if (isSignal(item)) {
      if (item === WAIT) return item;
      this.length ??= this.lengthFor(this.count);
      return this.count++ < this.length ? this.fill : DONE;
    }
    this.count++;
    return item;
  }
}

/**
 * Yields the items, then `fill` until there have been `length`. A longer source is not cut short.
 *
 * Memory: O(1).
 *
 * @tasks pad to a length, fill up
 *
 * @example
 * ```ts
 * import { padded } from 'iterloom';
 *
 * [...padded([1, 2], { length: 3, fill: 0 })]; // => [1, 2, 0]
 * [...padded([1, 2, 3], { length: 2, fill: 0, multiple: true })]; // => [1, 2, 3, 0]
 * ```
 */
export function padded<S extends Source, F = undefined>(
  source: S,
  options: PaddedOptions<F> = {},
): Lazy<S, Item<S> | F> {
  checkOptions('padded', options);
  const { length = Infinity, fill, multiple } = options;
  checkLimit('padded', 'length', length, 1);
  const total = (count: number): number =>
    multiple && length < Infinity ? Math.ceil(count / length) * length : length;
  return lazy(new PaddedCursor<Item<S> | F>(open('padded', source), fill as F, total));
}

/**
 * Yields the items, then `undefined` without end.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { padNone, take } from 'iterloom';
 *
 * [...take(padNone([1]), 3)]; // => [1, undefined, undefined]
 * ```
 */
export function padNone<S extends Source>(source: S): Lazy<S, Item<S> | undefined> {
  return lazy(
    new PaddedCursor<Item<S> | undefined>(open('padNone', source), undefined, () => Infinity),
  );
}
