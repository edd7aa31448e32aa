import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CycleCursor } from '../../engine/shapes/cycle-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Yields all the items `n` times over. The source is read once.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { ncycles } from 'iterloom';
 *
 * [...ncycles('ab', 2)]; // => ['a', 'b', 'a', 'b']
 * ```
 */
export function ncycles<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('ncycles', 'n', n);
  return lazy(new CycleCursor(open('ncycles', source), n));
}
