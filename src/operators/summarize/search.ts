import type { Cursor } from '../../engine/cursor.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';

/** Whether the first item to pass `test` exists, or with `wanted` false, whether none does. */
export function search<S extends Source, T>(
  source: Cursor<T>,
  wanted: boolean,
  test: (item: T) => boolean,
): Value<S, boolean> {
  let isFound = false;
  return visit(
    source,
    (item) => (isFound = test(item)),
    () => isFound === wanted,
  );
}
