import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { absorb, GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source, Truth } from '../../engine/types.ts';
import { checkInteger, checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `replace`. */
export interface ReplaceOptions {
  /** The most replacements to make. By default there is no limit. */
  count?: number | undefined;
  /** How many neighbouring items `pred` gets, and a match replaces. Default 1. */
  windowSize?: number | undefined;
}

/**
 * Yields the items, with all of `substitutes` in place of each one that passes `pred`. With a
 * `windowSize`, `pred` gets that many items as arguments (fewer at the end of the source), and
 * matches do not overlap.
 *
 * Memory: one window, and the substitutes.
 *
 * @example
 * ```ts
 * import { replace } from 'iterloom';
 *
 * [...replace([1, 0, 2, 0], (n) => n === 0, ['a', 'b'], { count: 1 })]; // => [1, 'a', 'b', 2, 0]
 * [...replace('a--b', (x, y) => x + y === '--', ['–'], { windowSize: 2 })]; // => ['a', '–', 'b']
 * ```
 */
export function replace<S extends Source, U, R = never>(
  source: S,
  pred: (...window: Item<S>[]) => Truth<R>,
  substitutes: Iterable<U>,
  options: ReplaceOptions = {},
): Lazy<S, Item<S> | U> {
  checkOptions('replace', options);
  const { count = Infinity, windowSize = 1 } = options;
  checkLimit('replace', 'count', count);
  checkInteger('replace', 'windowSize', windowSize, 1);
  const input = open('replace', source);
  const test = plainCallback('replace', 'pred', pred, input);
  const given = openInner<U>('replace', 'substitutes', substitutes, input);
  const replacement: U[] = [];
  const window: Item<S>[] = [];
  let left = count;

  function settle(): unknown[] {
    if (left === 0 || !test(...window)) return [window.shift()];
    left--;
    window.length = 0;
    return replacement;
  }
  const parts = new GatherCursor(
    input,
    (item) => (window.push(item) < windowSize ? SKIP : settle()),
    function* () {
      while (window.length > 0) yield settle();
    },
  );
  return lazy(
    new ChainCursor<Item<S> | U>([
      absorb(given, (item) => replacement.push(item)),
      new FlattenCursor(parts, 'replace', 'substitutes'),
    ]),
  );
}
