import type { Cursor } from '../../engine/cursor.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';

/** What `value` gives for each item. Anything but a function is ignored, as the index from `rows.map(sum)` is. */
export function valuesOf(source: Cursor<unknown>, value: unknown): Cursor<unknown> {
  return typeof value === 'function'
    ? through(source, new MapStep(value as (item: unknown) => unknown))
    : source;
}
