import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ChunkedStep } from '../../engine/steps/chunked.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkChoice, checkFits, checkInteger, checkOptions } from '../../errors/checks.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';

/** Options of `grouper`. */
export interface GrouperOptions<F> {
  /** Whether a short last chunk is filled (the default), an error, or left out. */
  incomplete?: 'fill' | 'strict' | 'ignore' | undefined;
  /** What to fill it with. Default `undefined`. */
  fill?: F;
}

/**
 * Yields arrays of exactly `n` items, filling the last if it is short.
 *
 * Memory: O(n).
 *
 * @throws UnequalIterablesError with `incomplete: 'strict'`, if the last chunk is short.
 *
 * @example
 * ```ts
 * import { grouper } from 'iterloom';
 *
 * [...grouper('abc', 2, { fill: '-' })]; // => [['a', 'b'], ['c', '-']]
 * [...grouper('abc', 2, { incomplete: 'ignore' })]; // => [['a', 'b']]
 * ```
 */
export function grouper<S extends Source, N extends number = number>(
  source: S,
  n: N,
  options: GrouperOptions<unknown> & { incomplete: 'strict' | 'ignore' },
): Lazy<S, Tuple<Item<S>, N>>;
export function grouper<S extends Source, F = undefined, N extends number = number>(
  source: S,
  n: N,
  options?: GrouperOptions<F>,
): Lazy<S, Tuple<Item<S> | F, N>>;
export function grouper(source: Source, n: number, options: GrouperOptions<unknown> = {}): Source {
  checkInteger('grouper', 'n', n, 1);
  checkOptions('grouper', options);
  const { incomplete = 'fill', fill } = options;
  checkChoice('grouper', 'incomplete', incomplete, ['fill', 'strict', 'ignore']);
  if (incomplete === 'fill') checkFits('grouper', 'n', n);
  return lazy(
    through(
      through(open('grouper', source), new ChunkedStep<unknown>(n, false)),
      new FilterStep<unknown[]>((chunk) => {
        if (chunk.length === n) return true;
        if (incomplete === 'strict')
          throw new UnequalIterablesError(
            `grouper: the last chunk has ${chunk.length} of ${n} items`,
          );
        while (incomplete === 'fill' && chunk.length < n) chunk.push(fill);
        return chunk.length === n;
      }),
    ),
  );
}
