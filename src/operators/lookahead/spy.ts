import { lazy } from '../../engine/iterators.ts';
import { asker } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { PeekCursor } from '../../engine/shapes/peek-cursor.ts';
import { WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Value } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Reads the first `n` items now, and gives them with an iterator that still yields every item.
 *
 * Memory: `n` items.
 *
 * @example
 * ```ts
 * import { spy } from 'iterloom';
 *
 * const [head, all] = spy('abc', 2);
 * head; // => ['a', 'b']
 * [...all]; // => ['a', 'b', 'c']
 * ```
 */
export function spy<S extends Source>(source: S, n = 1): Value<S, [Item<S>[], Lazy<S, Item<S>>]> {
  checkLimit('spy', 'n', n);
  const cursor = new PeekCursor(open('spy', source));
  return asker(cursor)(() =>
    n > 0 && cursor.at(n - 1) === WAIT ? WAIT : [cursor.ahead.toArray(), lazy(cursor)],
  ) as Value<S, [Item<S>[], Lazy<S, Item<S>>]>;
}
