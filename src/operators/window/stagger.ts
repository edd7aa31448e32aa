import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { offsetRows } from '../../engine/shapes/offset-rows.ts';
import { copiesOf } from '../../engine/shapes/splitter.ts';
import { TakeCursor } from '../../engine/shapes/take-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkArray, checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `stagger`. */
export interface StaggerOptions<O extends readonly number[], F> {
  /** For each column, how far ahead it is or, if negative, behind. Default `[-1, 0, 1]`. */
  offsets?: O | undefined;
  /** Go on until every column has ended. Default false. */
  longest?: boolean | undefined;
  /** What stands in for items beyond either end. Default `undefined`. */
  fill?: F;
}

/**
 * Yields rows of the items at some offsets from each position, until a column passes the end.
 *
 * Memory: as many items as the offsets are apart.
 *
 * @example
 * ```ts
 * import { stagger } from 'iterloom';
 *
 * [...stagger([1, 2, 3], { fill: 0 })]; // => [[0, 1, 2], [1, 2, 3]]
 * [...stagger([1, 2, 3, 4], { offsets: [0, 2] })]; // => [[1, 3], [2, 4]]
 * ```
 */
export function stagger<
  S extends Source,
  const O extends readonly number[] = [-1, 0, 1],
  F = undefined,
>(source: S, options?: StaggerOptions<O, F>): Lazy<S, { -readonly [I in keyof O]: Item<S> | F }>;
export function stagger(
  source: Source,
  options: StaggerOptions<readonly number[], unknown> = {},
): Source {
  checkOptions('stagger', options);
  const { offsets = [-1, 0, 1] } = options;
  checkArray('stagger', 'offsets', offsets);
  for (const offset of offsets) checkInteger('stagger', 'offsets', offset, -Infinity);
  const input = open('stagger', source);
  if (offsets.length === 0) return lazy(new TakeCursor(input, 0));
  return lazy(offsetRows(copiesOf(input, offsets.length), { ...options, offsets }));
}
