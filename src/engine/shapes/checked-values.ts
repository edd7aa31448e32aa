import type { Cursor } from '../cursor.ts';
import { openInner } from '../open-many.ts';
import { GatherStep } from '../steps/gather.ts';
import { through } from '../steps/step-cursor.ts';
import { ArrayCursor } from '../sync-sources.ts';

/** A cursor over an argument's values. An array's are checked now, and any other's when read. */
export function checkedValues<T>(
  name: string,
  param: string,
  values: Iterable<T>,
  source: Cursor<unknown>,
  check: (value: T, previous: T | undefined) => void,
): Cursor<T> {
  const cursor = openInner<T>(name, param, values, source);
  let previous: T | undefined;
  const step = (value: T): T => {
    check(value, previous);
    return (previous = value);
  };
  return Array.isArray(values)
    ? new ArrayCursor(Array.from(values, step))
    : through(cursor, new GatherStep(step));
}
