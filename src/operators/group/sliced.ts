import { checkSliceable, type Slice, type Sliceable } from '../../engine/options/sliceable.ts';
import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';
import type { ChunkedOptions } from './chunked.ts';

/**
 * Yields slices of `n` items, made by the sequence's own `slice`; the last may be shorter. A
 * string is thus cut by UTF-16 code unit, where `chunked` keeps code points whole.
 *
 * Memory: O(n).
 *
 * @throws UnequalIterablesError with `strict`, if the last slice is short.
 *
 * @example
 * ```ts
 * import { sliced } from 'iterloom';
 *
 * [...sliced('abcde', 2)]; // => ['ab', 'cd', 'e']
 * ```
 */
export function sliced<Q extends Sliceable>(
  sequence: Q,
  n: number,
  options: ChunkedOptions = {},
): LazyIterator<Slice<Q>> {
  checkSliceable('sliced', sequence);
  checkInteger('sliced', 'n', n, 1);
  checkOptions('sliced', options);
  function* slices(): Generator<Slice<Q>> {
    for (let start = 0; start < sequence.length; start += n) {
      const left = sequence.length - start;
      if (left < n && options.strict)
        throw new UnequalIterablesError(`sliced: the last chunk has ${left} of ${n} items`);
      yield sequence.slice(start, start + n) as Slice<Q>;
    }
  }
  return produce(slices());
}
