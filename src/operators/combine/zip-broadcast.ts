import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { tryOpen } from '../../engine/open.ts';
import { isScalar, type Spread, type SpreadMode } from '../../engine/options/scalars.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';
import { checkArray, checkFunction, checkOptions } from '../../errors/checks.ts';

/** Options of `zipBroadcast`. */
export interface ZipBroadcastOptions {
  /** Throw unless all the sources have the same length. Default false. */
  strict?: boolean | undefined;
}

/** `ZipBroadcastOptions` with a test of your own for what is repeated. */
export interface ZipBroadcastLeafOptions<V, R = never> extends ZipBroadcastOptions {
  /** Whether a source is repeated whole. It replaces the default: strings and byte arrays. */
  isLeaf?: Predicate<Extract<V, Source>, R> | undefined;
}

/**
 * Like `zip`, but a string, a byte array or a value that is no source is repeated in every row.
 * With no source at all, there is one row.
 *
 * Memory: O(1).
 *
 * @throws UnequalIterablesError with `strict`, when one source ends before another.
 *
 * @example
 * ```ts
 * import { zipBroadcast } from 'iterloom';
 *
 * [...zipBroadcast([[1, 2], 'kg'])]; // => [[1, 'kg'], [2, 'kg']]
 * [...zipBroadcast(['ab', [0, 0]], { isLeaf: Array.isArray })]; // => [['a', [0, 0]], ['b', [0, 0]]]
 * ```
 */
export function zipBroadcast<V extends unknown[]>(
  values: readonly [...V],
  options?: ZipBroadcastOptions & { isLeaf?: undefined },
): Lazy<SpreadMode<V>, { [I in keyof V]: Spread<V[I]> }>;
export function zipBroadcast<V extends unknown[], R = never>(
  values: readonly [...V],
  options: ZipBroadcastLeafOptions<V[number], R>,
): Lazy<SpreadMode<V>, { [I in keyof V]: V[I] | Item<V[I]> }>;
export function zipBroadcast(
  values: readonly unknown[],
  options: ZipBroadcastLeafOptions<never, unknown> = {},
): unknown {
  checkArray('zipBroadcast', 'values', values);
  checkOptions('zipBroadcast', options);
  const { isLeaf = isScalar } = options;
  checkFunction('zipBroadcast', 'isLeaf', isLeaf);
  const isRead = (value: unknown): boolean => !!tryOpen(value) && !isLeaf(value as never);
  const template: unknown[] = [...values];
  const varying = [...template.keys()].filter((column) => isRead(template[column]));
  const sources =
    varying.length > 0
      ? varying.map((column) => template[column])
      : template.slice(0, 1).map(() => [0]);
  const rows = zipCursor<unknown[]>(
    'zipBroadcast',
    openAll('zipBroadcast', sources),
    options.strict,
  );
  return lazy(
    through(
      rows,
      new MapStep((items) => {
        const row = [...template];
        varying.forEach((column, index) => (row[column] = items[index]));
        return row;
      }),
    ),
  );
}
