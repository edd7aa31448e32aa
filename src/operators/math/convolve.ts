import { Ring } from '../../engine/buffers/ring.ts';
import { Junction } from '../../engine/closing.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Lazy, Source } from '../../engine/types.ts';
import { operand, zeroFor } from './numbers.ts';

class ConvolveCursor extends Junction<unknown, number> {
  private readonly kernel: number[] = [];
  /** The latest items, the newest first. */
  private readonly window = new Ring<number>();
  private zero: number | undefined;
  private padded = 0;

  pull(): Pulled<number> {
    const { kernel, window, sources } = this;
    if (this.zero === undefined && readInto(kernel, sources[1]) === WAIT) return WAIT;
    let total = (this.zero ??= zeroFor('convolve', kernel));
    const item = sources[0].pull();
    if (item === WAIT) return WAIT;
    if (item === DONE && ++this.padded >= kernel.length) return DONE;
    window.unshift(item === DONE ? total : operand('convolve', item, kernel[0]));
    if (window.length > kernel.length) window.pop();
    for (let age = window.length; age-- > 0;) total += window.get(age) * kernel[age];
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
