import type { Cursor } from '../../engine/cursor.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';

/** What `value` gives for each item. Anything but a function is ignored, as the index from `rows.map(sum)` is. */
export function valuesOf(source: Cursor<unknown>, value: unknown): Cursor<unknown> {
  return typeof value === 'function'
    ? new MapCursor(source, value as (item: unknown) => unknown)
    : source;
}
