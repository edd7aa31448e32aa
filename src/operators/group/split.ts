import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Predicate, Source, Truth } from '../../engine/types.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `splitBefore`, `splitAfter` and `splitWhen`. */
export interface SplitOptions {
  /**
   * The most splits to make; by default, and for -1, there is no limit. With 0 the whole input is
   * one array, even if it is empty.
   */
  maxSplit?: number | undefined;
}

/** Options of `splitAt`. */
export interface SplitAtOptions extends SplitOptions {
  /** Yield each separator too, as an array of one. Default false. */
  keepSeparator?: boolean | undefined;
}

/** Where the item that causes a split goes: to the next part, to the part it ends, or to neither. */
type Side = 'next' | 'ended' | 'neither';

export function split<T>(
  name: string,
  source: Cursor<T>,
  options: SplitAtOptions,
  side: Side,
  isCut: (item: T, part: T[]) => unknown,
): Cursor<T[]> {
  checkOptions(name, options);
  const { maxSplit = Infinity, keepSeparator } = options;
  checkLimit(name, 'maxSplit', maxSplit, -1);
  let splits = 0;
  let part: T[] = [];
  const parts = new GatherCursor(
    source,
    (item) => {
      if (splits === maxSplit || !isCut(item, part)) {
        part.push(item);
        return SKIP;
      }
      splits++;
      const ended = part;
      if (side === 'ended') ended.push(item);
      part = side === 'next' ? [item] : [];
      return side === 'neither' && keepSeparator ? [ended, [item]] : [ended];
    },
    () => (part.length > 0 || side === 'neither' || maxSplit === 0 ? [[part]] : []),
  );
  return new FlattenCursor(parts, name, 'each part');
}

/**
 * Yields the arrays of items between those that pass `pred`. As with a string's `split`, they may
 * be empty, and there is always one more than there are separators.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitAt } from 'iterloom';
 *
 * [...splitAt([1, 0, 2, 3, 0], (n) => n === 0)]; // => [[1], [2, 3], []]
 * ```
 */
export function splitAt<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
  options: SplitAtOptions = {},
): Lazy<S, Item<S>[]> {
  const input = open('splitAt', source);
  const test = plainCallback('splitAt', 'pred', pred, input);
  return lazy(split('splitAt', input, options, 'neither', (item) => test(item)));
}

/**
 * Yields arrays of items, starting a new one with each item that passes `pred`.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitBefore } from 'iterloom';
 *
 * [...splitBefore('AbCd', (letter) => letter < 'a')]; // => [['A', 'b'], ['C', 'd']]
 * ```
 */
export function splitBefore<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  const input = open('splitBefore', source);
  const test = plainCallback('splitBefore', 'pred', pred, input);
  return lazy(
    split('splitBefore', input, options, 'next', (item, part) => test(item) && part.length > 0),
  );
}

/**
 * Yields arrays of items, ending one with each item that passes `pred`.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitAfter } from 'iterloom';
 *
 * [...splitAfter('a;b;', (letter) => letter === ';')]; // => [['a', ';'], ['b', ';']]
 * ```
 */
export function splitAfter<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  const input = open('splitAfter', source);
  const test = plainCallback('splitAfter', 'pred', pred, input);
  return lazy(split('splitAfter', input, options, 'ended', (item) => test(item)));
}

/**
 * Yields arrays of items, split between each two neighbours that pass `pred`.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitWhen } from 'iterloom';
 *
 * [...splitWhen([1, 2, 5, 3, 4], (a, b) => a > b)]; // => [[1, 2, 5], [3, 4]]
 * ```
 */
export function splitWhen<S extends Source, R = never>(
  source: S,
  pred: (previous: Item<S>, item: Item<S>) => Truth<R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  const input = open('splitWhen', source);
  const test = plainCallback('splitWhen', 'pred', pred, input);
  return lazy(
    split(
      'splitWhen',
      input,
      options,
      'next',
      (item, part) => part.length > 0 && test(part[part.length - 1], item),
    ),
  );
}
