import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { FilterCursor } from '../../engine/shapes/filter-cursor.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import { RunsCursor } from '../../engine/shapes/runs-cursor.ts';
import type { EqualityOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { checkArray, checkLimit } from '../../errors/checks.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';

/**
 * Yields `[item, count]` for each run of equal items.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { runLengthEncode } from 'iterloom';
 *
 * [...runLengthEncode('aaab')]; // => [['a', 3], ['b', 1]]
 * ```
 */
export function runLengthEncode<S extends Source>(
  source: S,
  options: EqualityOptions = {},
): Lazy<S, [Item<S>, number]> {
  const input = open('runLengthEncode', source);
  const isSame = keying('runLengthEncode', options, input).byValue ? deepEqual : sameValueZero;
  let run: [Item<S>, number] | undefined;
  return lazy(
    new GatherCursor(
      input,
      (item) => {
        if (run && isSame(run[0], item)) {
          run[1]++;
          return SKIP;
        }
        const ended = run ?? SKIP;
        run = [item, 1];
        return ended;
      },
      () => (run ? [run] : []),
    ),
  );
}

/**
 * The inverse of `runLengthEncode`: yields the item of each `[item, count]` that many times.
 *
 * Memory: O(1).
 *
 * @throws TypeError or RangeError for a run that is no array, or has no whole count of 0 or more.
 *
 * @example
 * ```ts
 * import { runLengthDecode } from 'iterloom';
 *
 * [...runLengthDecode([['a', 3], ['b', 1]] as const)]; // => ['a', 'a', 'a', 'b']
 * ```
 */
export function runLengthDecode<S extends Source<readonly unknown[]>>(
  source: S,
): Lazy<S, Extract<Item<S>, readonly unknown[]>[0]>;
export function runLengthDecode(source: Source<readonly [unknown, number]>): Source {
  const name = 'runLengthDecode';
  const runs = new FilterCursor(open(name, source), (run) => {
    checkArray(name, 'each run', run);
    checkLimit(name, 'each count', run[1]);
    return true;
  });
  return lazy(new RunsCursor(runs));
}
