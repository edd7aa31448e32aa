import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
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

class BatchStep<T> implements Stepper<T, T[]> {
  private batch: T[] = [];
  private total = 0;

  constructor(
    private readonly measure: (item: T) => number,
    private readonly maxSize: number,
    private readonly maxCount: number,
    private readonly strict: boolean,
  ) {}

  step(item: T): T[] | typeof SKIP {
    const { measure, maxSize, batch } = this;
    const size = measure(item);
    if (!(Number.isFinite(size) && size >= 0 && size <= maxSize)) this.check(size);
    if (batch.length > 0 && this.total + size > maxSize) {
      this.batch = [item];
      this.total = size;
      return batch;
    }
    this.total += size;
    if (batch.push(item) < this.maxCount) return SKIP;
    this.batch = [];
    this.total = 0;
    return batch;
  }

  /** @cold */
  private check(size: number): void {
    const name = 'constrainedBatches';
    checkNumber(name, 'each size', size, 0);
    if (this.strict)
      throw new TooLongError(`${name}: an item's size of ${size} exceeds ${this.maxSize}`);
  }

  rest(): T[][] {
    return this.batch.length > 0 ? [this.batch] : [];
  }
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
 * @tasks batch by size in bytes, batch by weight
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
  return lazy(through(input, new BatchStep(measure, maxSize, maxCount, strict)));
}
