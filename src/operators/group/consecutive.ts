import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkNumber, checkOptions } from '../../errors/checks.ts';
import { progression, toFraction } from '../../values/fraction.ts';
import { split } from './split.ts';

/** Options of `consecutiveRanges`. */
export interface ConsecutiveOptions {
  /** The distance between neighbours in a run. A fraction is exact, as in `range`. Default 1. */
  step?: number | bigint | undefined;
}

/** Options of `consecutiveGroups`. */
export interface ConsecutiveGroupsOptions<T> extends ConsecutiveOptions {
  /** An item's position. By default, the item. */
  key?: ((item: T) => number | bigint) | undefined;
}

/** Makes a test of whether each position in turn goes on with the run of those before it. */
function runFollower(name: string, options: ConsecutiveOptions): (position: unknown) => boolean {
  checkOptions(name, options);
  const { step = 1 } = options;
  if (typeof step !== 'bigint') checkNumber(name, 'step', step);
  const isWhole = Number.isInteger(Number(step));
  const exactStep = toFraction(Number(step));
  let previous: number | bigint = NaN;
  let positionAt: ((index: number) => number) | undefined;
  let index = 0;

  function follows(position: number | bigint): boolean {
    if (typeof previous === 'bigint') return isWhole && position === previous + BigInt(step);
    if (isWhole && Number.isInteger(previous)) return position === previous + Number(step);
    if (!Number.isFinite(previous)) return false;
    // Counted from the start of the run, so that rounding does not add up.
    positionAt ??= progression(toFraction(previous), exactStep);
    return position === positionAt(index + 1);
  }
  return (position) => {
    if (typeof position !== 'number' && typeof position !== 'bigint')
      throw badArgument(name, 'each position', 'a number', position);
    const goesOn = follows(position);
    index = goesOn && positionAt ? index + 1 : 0;
    if (!goesOn) positionAt = undefined;
    previous = position;
    return goesOn;
  };
}

/**
 * Yields an array for each run of items that go up by `step`.
 *
 * Memory: one run.
 *
 * @throws TypeError if an item, or its key, is neither a number nor a bigint.
 *
 * @example
 * ```ts
 * import { consecutiveGroups } from 'iterloom';
 *
 * [...consecutiveGroups([1, 2, 3, 7, 8])]; // => [[1, 2, 3], [7, 8]]
 * [...consecutiveGroups([0.1, 0.2, 0.3, 0.5], { step: 0.1 })]; // => [[0.1, 0.2, 0.3], [0.5]]
 * ```
 */
export function consecutiveGroups<S extends Source<number | bigint>>(
  source: S,
  options?: ConsecutiveGroupsOptions<Item<S>>,
): Lazy<S, Item<S>[]>;
export function consecutiveGroups<S extends Source>(
  source: S,
  options: ConsecutiveGroupsOptions<Item<S>> & { key: unknown },
): Lazy<S, Item<S>[]>;
export function consecutiveGroups(
  source: Source,
  options: ConsecutiveGroupsOptions<unknown> = {},
): Source {
  const name = 'consecutiveGroups';
  const goesOn = runFollower(name, options);
  const input = open(name, source);
  const { key } = keying(name, options, input);
  return lazy(split(name, input, {}, 'next', (item, run) => !goesOn(key(item)) && run.length > 0));
}

/**
 * Yields `[first, last]` for each run of numbers that go up by `step`.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item is neither a number nor a bigint.
 *
 * @example
 * ```ts
 * import { consecutiveRanges } from 'iterloom';
 *
 * [...consecutiveRanges([1, 2, 3, 7])]; // => [[1, 3], [7, 7]]
 * ```
 */
export function consecutiveRanges<S extends Source<number | bigint>>(
  source: S,
  options: ConsecutiveOptions = {},
): Lazy<S, [Item<S>, Item<S>]> {
  const goesOn = runFollower('consecutiveRanges', options);
  let run: [Item<S>, Item<S>] | undefined;
  return lazy(
    new GatherCursor(
      open('consecutiveRanges', source),
      (item) => {
        if (goesOn(item) && run) {
          run[1] = item;
          return SKIP;
        }
        const ended = run ?? SKIP;
        run = [item, item];
        return ended;
      },
      () => (run ? [run] : []),
    ),
  );
}
