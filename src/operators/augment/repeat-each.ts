import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { RunsCursor } from '../../engine/shapes/runs-cursor.ts';
import { TakeCursor } from '../../engine/shapes/take-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Yields each item `n` times.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { repeatEach } from 'iterloom';
 *
 * [...repeatEach('ab')]; // => ['a', 'a', 'b', 'b']
 * ```
 */
export function repeatEach<S extends Source>(source: S, n = 2): Lazy<S, Item<S>> {
  checkLimit('repeatEach', 'n', n);
  const input = open('repeatEach', source);
  if (n === 0) return lazy(new TakeCursor(input, 0));
  return lazy(new RunsCursor(new GatherCursor(input, (item) => [item, n] as const)));
}
