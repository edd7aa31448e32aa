import type { Cursor } from '../cursor.ts';
import { ArrayCursor } from '../sync-sources.ts';
import { isIndexed } from './by-index.ts';

/** Reads an unread array in one step, which is many times quicker than to collect its items. */
export function copyOf<T>(cursor: Cursor<T>): T[] | undefined {
  if (!isIndexed(cursor) || !(cursor instanceof ArrayCursor)) return undefined;
  const { items, index } = cursor;
  if (index > 0 || !Array.isArray(items)) return undefined;
  const copy = [...(items as T[])];
  cursor.index = copy.length;
  cursor.pull();
  return copy;
}
