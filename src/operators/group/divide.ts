import { Ring } from '../../engine/buffers/ring.ts';
import { open } from '../../engine/open.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { checkLength } from '../../errors/checks.ts';
import { evenParts } from './chunked-even.ts';

/**
 * Cuts the items into `n` arrays, in order, with lengths that differ by at most 1. To deal them
 * out lazily, see `distribute`.
 *
 * Memory: the whole input.
 *
 * @tasks split into n parts, split evenly
 *
 * @example
 * ```ts
 * import { divide } from 'iterloom';
 *
 * divide([1, 2, 3, 4, 5], 3); // => [[1, 2], [3, 4], [5]]
 * ```
 */
export function divide<S extends Source>(source: S, n: number): Value<S, Item<S>[][]> {
  checkLength('divide', 'n', n, 1);
  const items = new Ring<Item<S>>();
  return visit(
    open('divide', source),
    (item) => items.push(item),
    () => evenParts(items, n),
  );
}
