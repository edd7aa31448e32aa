import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkLimit, checkNumber, checkOptions } from '../../errors/checks.ts';
import { TooLongError } from '../../errors/error-classes.ts';

/** Options of `constrainedBatches`. */
export interface ConstrainedBatchesOptions<T> {
  /** The most items in a batch. By default there is no limit. */
  maxCount?: number | undefined;
  /** An item's size. By default, its `length` or else its `size`. */
  size?: ((item: T) => number) | undefined;
  /** Throw for an item larger than `maxSize`, which otherwise gets its own batch. Default true. */
  strict?: boolean | undefined;
}

function lengthOf(item: unknown): number {
  const sized = item as { length?: number; size?: number } | undefined;
  return (sized?.length ?? sized?.size) as number;
}

/**
 * Yields arrays of as many items as fit, such that their sizes add up to at most `maxSize`.
 *
 * Memory: one batch.
 *
 * @throws TooLongError if one item is larger than `maxSize`, unless `strict` is false.
 *
 * @throws TypeError or RangeError if an item's size is not a number of 0 or more.
 *
 * @example
 * ```ts
 * import { constrainedBatches } from 'iterloom';
 *
 * [...constrainedBatches(['ab', 'cd', 'efg', 'h'], 4)]; // => [['ab', 'cd'], ['efg', 'h']]
 * ```
 */
export function constrainedBatches<S extends Source>(
  source: S,
  maxSize: number,
  options: ConstrainedBatchesOptions<Item<S>> = {},
): Lazy<S, Item<S>[]> {
  const name = 'constrainedBatches';
  if (maxSize !== Infinity) checkNumber(name, 'maxSize', maxSize);
  if (maxSize <= 0) throw badArgument(name, 'maxSize', 'above 0', maxSize, RangeError);
  checkOptions(name, options);
  const { maxCount = Infinity, size = lengthOf, strict = true } = options;
  checkLimit(name, 'maxCount', maxCount, 1);
  const input = open(name, source);
  const measure = plainCallback(name, 'size', size, input);
  let batch: Item<S>[] = [];
  let total = 0;

  function flush(): Item<S>[] {
    const full = batch;
    batch = [];
    total = 0;
    return full;
  }
  return lazy(
    new GatherCursor(
      input,
      (item) => {
        const itemSize = measure(item);
        checkNumber(name, 'each size', itemSize, 0);
        if (strict && itemSize > maxSize)
          throw new TooLongError(`${name}: an item's size of ${itemSize} exceeds ${maxSize}`);
        const full = batch.length > 0 && total + itemSize > maxSize ? flush() : SKIP;
        total += itemSize;
        return batch.push(item) === maxCount ? flush() : full;
      },
      () => (batch.length > 0 ? [batch] : []),
    ),
  );
}
