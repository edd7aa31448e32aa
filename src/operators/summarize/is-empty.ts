import { open } from '../../engine/open.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';

/**
 * Whether there is no item. It reads at most one, then closes the source.
 *
 * Memory: O(1).
 *
 * @tasks has no items
 *
 * @example
 * ```ts
 * import { isEmpty } from 'iterloom';
 *
 * isEmpty([undefined]); // => false
 * ```
 */
export function isEmpty<S extends Source>(source: S): Value<S, boolean> {
  let hasItem = false;
  return visit(
    open('isEmpty', source),
    () => (hasItem = true),
    () => !hasItem,
  );
}
