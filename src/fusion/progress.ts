import { firstStretch } from '../engine/accelerator.ts';
import type { Junction } from '../engine/closing.ts';
import type { Cursor, Stage } from '../engine/cursor.ts';
import { IntegerCursor } from '../engine/integer-cursor.ts';
import { SkipCursor } from '../engine/shapes/by-index.ts';
import { FlattenCursor } from '../engine/shapes/flatten-cursor.ts';
import { StepCursor } from '../engine/steps/step-cursor.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';

type Linked = Cursor<unknown> & Partial<Stage<unknown> & Junction<unknown>>;

const MAX_DEPTH = 16;
const MAX_WIDTH = 3;

function greatest(cursor: Linked, measure: (one: Linked) => number, depth = 0): number {
  // Items that are jumped over are no work.
  const jumps = cursor instanceof SkipCursor && cursor.first < 0;
  if (depth >= MAX_DEPTH || jumps) return 0;
  const { source, sources } = cursor;
  if (source) return Math.max(measure(cursor), greatest(source, measure, depth + 1));
  if (!sources) return measure(cursor);
  const each = sources.slice(0, MAX_WIDTH).map((one) => greatest(one, measure, depth + MAX_WIDTH));
  return Math.max(0, ...each);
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

/** A quick test for the usual short pipeline: only steps, over an array with few items. */
export function isShort(last: Cursor<unknown>): boolean {
  let first = last;
  while (first instanceof StepCursor) first = (first as StepCursor<unknown>).source;
  return first instanceof ArrayCursor && first.items.length < firstStretch;
}
