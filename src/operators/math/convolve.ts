import { Junction } from '../../engine/closing.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Lazy, Source } from '../../engine/types.ts';
import { operand, zeroFor } from './numbers.ts';

class ConvolveCursor extends Junction<unknown, number> {
  private readonly kernel: number[] = [];
  /** The latest items, as a ring that is as long as the kernel. */
  private readonly window: number[] = [];
  private newest = -1;
  private zero: number | undefined = undefined;
  private padded = 0;

  pull(): Pulled<number> {
    const { kernel } = this;
    if (this.zero === undefined) {
      if (readInto(kernel, this.sources[1]) === WAIT) return WAIT;
      this.zero = zeroFor('convolve', kernel);
    }
    const item = this.sources[0].pull();
    if (isSignal(item)) {
      if (item === WAIT) return item;
      return ++this.padded < kernel.length ? this.add(this.zero) : item;
    }
    return this.add(operand('convolve', item, kernel[0]));
  }

  private add(value: number): number {
    const { kernel, window } = this;
    const newest = (this.newest = this.newest + 1 < kernel.length ? this.newest + 1 : 0);
    if (kernel.length > 0) window[newest] = value;
    let total = this.zero as number;
    for (let age = window.length; age-- > 0;) {
      total += window[age > newest ? newest - age + window.length : newest - age] * kernel[age];
    }
    return total;
  }
}

/**
 * Yields the full linear convolution of a signal with a kernel: one value for each item as it
 * comes, then one fewer than the kernel has. It also multiplies polynomials.
 *
 * Memory: the kernel, and as many items.
 *
 * @throws TypeError unless the values are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { convolve } from 'iterloom';
 *
 * [...convolve([1, 4, 9], [1, -1])]; // => [1, 3, 5, -9]
 * ```
 */
export function convolve<S extends Source<number>, K extends Source<number>>(
  source: S,
  kernel: K,
): Lazy<Combined<[S, K]>, number>;
export function convolve<S extends Source<bigint>, K extends Source<bigint>>(
  source: S,
  kernel: K,
): Lazy<Combined<[S, K]>, bigint>;
export function convolve(source: Source, kernel: Source): Source {
  return lazy(new ConvolveCursor([open('convolve', source), open('convolve', kernel, 'kernel')]));
}
