import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { checkSliceable, type Slice, type Sliceable } from '../../engine/options/sliceable.ts';
import { produce } from '../../engine/shapes/produce.ts';
import { GatherStep } from '../../engine/steps/gather.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, LazyIterator, Source } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';

/** Options of `substringsIndexes`. */
export interface SubstringsIndexesOptions {
  /** Yield the longest first. Default false. */
  reverse?: boolean | undefined;
}

/**
 * Yields every non-empty run of neighbouring items, the shortest first.
 *
 * Memory: the whole input, though single items are yielded as they are read.
 *
 * @example
 * ```ts
 * import { substrings } from 'iterloom';
 *
 * [...substrings('abc')].map((run) => run.join('')); // => ['a', 'b', 'c', 'ab', 'bc', 'abc']
 * ```
 */
export function substrings<S extends Source>(source: S): Lazy<S, Item<S>[]> {
  const items: Item<S>[] = [];
  return lazy(
    through(
      open('substrings', source),
      new GatherStep(
        (item) => (items.push(item), [item]),
        function* () {
          for (let size = 2; size <= items.length; size++) {
            for (let i = 0; i + size <= items.length; i++) yield items.slice(i, i + size);
          }
        },
      ),
    ),
  );
}

/**
 * Yields every non-empty run of neighbouring items, in order of where it starts.
 *
 * Memory: the whole input, though runs from the first item are yielded as they are read.
 *
 * @example
 * ```ts
 * import { subslices } from 'iterloom';
 *
 * [...subslices('abc')].map((run) => run.join('')); // => ['a', 'ab', 'abc', 'b', 'bc', 'c']
 * ```
 */
export function subslices<S extends Source>(source: S): Lazy<S, Item<S>[]> {
  const items: Item<S>[] = [];
  return lazy(
    through(
      open('subslices', source),
      new GatherStep(
        (item) => (items.push(item), items.slice()),
        function* () {
          for (let start = 1; start < items.length; start++) {
            for (let end = start + 1; end <= items.length; end++) yield items.slice(start, end);
          }
        },
      ),
    ),
  );
}

/**
 * Yields every non-empty `sequence.slice(start, end)` with its bounds, the shortest first.
 *
 * Memory: one slice.
 *
 * @example
 * ```ts
 * import { substringsIndexes } from 'iterloom';
 *
 * [...substringsIndexes('ab')]; // => [['a', 0, 1], ['b', 1, 2], ['ab', 0, 2]]
 * ```
 */
export function substringsIndexes<Q extends Sliceable>(
  sequence: Q,
  options: SubstringsIndexesOptions = {},
): LazyIterator<[slice: Slice<Q>, start: number, end: number]> {
  checkSliceable('substringsIndexes', sequence);
  checkOptions('substringsIndexes', options);
  function* slices(): Generator<[Slice<Q>, number, number]> {
    const { length } = sequence;
    for (let round = 0; round < length; round++) {
      const size = options.reverse ? length - round : round + 1;
      for (let i = 0; i + size <= length; i++)
        yield [sequence.slice(i, i + size) as Slice<Q>, i, i + size];
    }
  }
  return produce(slices());
}
