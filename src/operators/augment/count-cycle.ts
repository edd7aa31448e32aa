import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CycleCursor } from '../../engine/shapes/cycle-cursor.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Goes through the items `n` times, by default without end, and yields `[round, item]`.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { countCycle } from 'iterloom';
 *
 * [...countCycle('ab', 2)]; // => [[0, 'a'], [0, 'b'], [1, 'a'], [1, 'b']]
 * ```
 */
export function countCycle<S extends Source>(
  source: S,
  n: number = Number.POSITIVE_INFINITY,
): Lazy<S, [round: number, item: Item<S>]> {
  checkLimit('countCycle', 'n', n);
  const items = new CycleCursor(open('countCycle', source), n);
  return lazy(through(items, new MapStep((item): [number, Item<S>] => [items.round, item])));
}
