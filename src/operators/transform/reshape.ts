import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor, type SourceOfSources } from '../../engine/shapes/flatten-cursor.ts';
import { ChunkedStep } from '../../engine/steps/chunked.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkLimit } from '../../errors/checks.ts';
import { CollapseCursor, type Collapsed } from './collapse.ts';

/** What `reshape` yields for a `Shape`: a `T` inside one array for each size after the first. */
export type Reshaped<T, Shape extends readonly number[]> = Shape extends readonly [number]
  ? T
  : Shape extends readonly [number, ...infer Inner extends readonly number[]]
    ? Reshaped<T, Inner>[]
    : unknown;

/**
 * Regroups the items of a matrix into rows of `shape` columns. If `shape` is an array of sizes,
 * outermost first, the source may be nested to any depth, and the result ends once that shape is
 * filled. If the items run out, the last row is short.
 *
 * Memory: one row.
 *
 * @example
 * ```ts
 * import { reshape } from 'iterloom';
 *
 * [...reshape([[0, 1], [2, 3], [4, 5]], 3)]; // => [[0, 1, 2], [3, 4, 5]]
 * [...reshape([0, 1, 2, 3], [2, 1, 2])]; // => [[[0, 1]], [[2, 3]]]
 * ```
 */
export function reshape<S extends SourceOfSources>(
  source: S,
  shape: number,
): Lazy<S, Item<Item<S>>[]>;
export function reshape<S extends Source, const Shape extends readonly number[]>(
  source: S,
  shape: Shape,
): Lazy<S, Reshaped<Collapsed<Item<S>>, Shape>>;
export function reshape(source: Source, shape: number | readonly number[]): Source {
  const rowsOf = (items: Cursor<unknown>, size: unknown): Cursor<unknown> => {
    checkInteger('reshape', 'shape', size, 1);
    return through(items, new ChunkedStep(size as number, false));
  };
  if (!Array.isArray(shape))
    return lazy(rowsOf(new FlattenCursor(open('reshape', source), 'reshape', 'each row'), shape));
  const [count, ...sizes] = shape as number[];
  checkLimit('reshape', 'shape[0]', count);
  return lazy(
    through(
      sizes.reduceRight(rowsOf, new CollapseCursor('reshape', source, {})),
      new TakeStep(count),
    ),
  );
}
