import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { EqualityOptions, Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkInteger, checkLength } from '../../errors/checks.ts';
import { type Chooser, equalGroups, itemsAt, search } from './search.ts';

/** Chooses `r` indices below `n`, each at least `gap` more than the one before. */
export function rising(n: number, r: number, gap = 1): Chooser {
  return (place, previous, chosen) => {
    const choice = previous < 0 && place > 0 ? chosen[place - 1] + gap : previous + 1;
    return choice < n - gap * (r - 1 - place) ? choice : -1;
  };
}

/**
 * Yields each way to pick `r` items, keeping their order. Items count by position, not by value.
 *
 * Memory: the whole input.
 *
 * @tasks choose k, all pairs
 *
 * @example
 * ```ts
 * import { combinations } from 'iterloom';
 *
 * [...combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinations<S extends Source, N extends number = number>(
  source: S,
  r: N,
): Lazy<S, Tuple<Item<S>, N>>;
export function combinations<S extends Source>(source: S, r: number): Lazy<S, Item<S>[]> {
  checkInteger('combinations', 'r', r);
  return collectThen(open('combinations', source), (pool) =>
    search(r, rising(pool.length, r), itemsAt(pool)),
  );
}

/**
 * Like `combinations`, but an item may be picked more than once.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { combinationsWithReplacement } from 'iterloom';
 *
 * [...combinationsWithReplacement([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
 * ```
 */
export function combinationsWithReplacement<S extends Source, N extends number = number>(
  source: S,
  r: N,
): Lazy<S, Tuple<Item<S>, N>>;
export function combinationsWithReplacement<S extends Source>(
  source: S,
  r: number,
): Lazy<S, Item<S>[]> {
  const name = 'combinationsWithReplacement';
  checkLength(name, 'r', r);
  return collectThen(open(name, source), (pool) =>
    search(r, rising(pool.length, r, 0), itemsAt(pool)),
  );
}

/** Like `rising`, but of equal items that a place could take it offers only the first. */
function risingDistinct(groups: number[][], n: number, r: number): Chooser {
  const twinBefore = new Int32Array(n);
  for (const group of groups)
    group.forEach((index, i) => (twinBefore[index] = i > 0 ? group[i - 1] : -1));
  // The next index with an earlier twin: if an index is a repeat, so are all up to there.
  const skip = new Int32Array(n);
  for (let index = n - 1; index >= 0; index--) {
    let next = index + 1;
    while (next < n && twinBefore[next] >= twinBefore[index]) next = skip[next];
    skip[index] = next;
  }
  return (place, previous, chosen) => {
    const from = place > 0 ? chosen[place - 1] + 1 : 0;
    let choice = Math.max(from, previous + 1);
    while (choice < n && twinBefore[choice] >= from) choice = skip[choice];
    return choice <= n - r + place ? choice : -1;
  };
}

/**
 * Yields the `combinations` that differ from all before them, without generating the others.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { distinctCombinations } from 'iterloom';
 *
 * [...distinctCombinations([0, 0, 1], 2)]; // => [[0, 0], [0, 1]]
 * ```
 */
export function distinctCombinations<S extends Source, N extends number = number>(
  source: S,
  r: N,
  options?: EqualityOptions,
): Lazy<S, Tuple<Item<S>, N>>;
export function distinctCombinations<S extends Source>(
  source: S,
  r: number,
  options: EqualityOptions = {},
): Lazy<S, Item<S>[]> {
  const name = 'distinctCombinations';
  checkInteger(name, 'r', r);
  const input = open(name, source);
  const { byValue } = keying(name, options, input);
  return collectThen(input, (pool) =>
    search(r, risingDistinct(equalGroups(pool, byValue), pool.length, r), itemsAt(pool)),
  );
}
