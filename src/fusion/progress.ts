import type { Junction } from '../engine/closing.ts';
import type { Cursor, Stage } from '../engine/cursor.ts';
import { IntegerCursor } from '../engine/integer-cursor.ts';
import { FlattenCursor } from '../engine/shapes/flatten-cursor.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';

type Linked = Cursor<unknown> & Partial<Stage<unknown> & Junction<unknown>>;

const MAX_DEPTH = 12;
const MAX_WIDTH = 3;

function greatest(cursor: Linked, measure: (one: Linked) => number, depth = 0): number {
  const sources = cursor.source ? [cursor.source] : (cursor.sources?.slice(0, MAX_WIDTH) ?? []);
  let most = measure(cursor);
  if (depth >= MAX_DEPTH) return most;
  for (const source of sources)
    most = Math.max(most, greatest(source, measure, depth + sources.length));
  return most;
}

function givenBy(cursor: Linked): number {
  if (cursor instanceof FlattenCursor) return cursor.earlier + cursor.index;
  return cursor instanceof ArrayCursor || cursor instanceof IntegerCursor ? cursor.index : 0;
}

function leftIn(cursor: Linked): number {
  if (cursor instanceof ArrayCursor) return cursor.items.length - cursor.index;
  return cursor instanceof IntegerCursor ? cursor.remaining() : 0;
}

/** How many items the busiest array or range in a pipeline has given. */
export const itemsGiven = (last: Cursor<unknown>): number => greatest(last, givenBy);

/** How many the longest has left. */
export const itemsLeft = (last: Cursor<unknown>): number => greatest(last, leftIn);
