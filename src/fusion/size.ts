import type { Junction } from '../engine/closing.ts';
import type { Cursor, Stage } from '../engine/cursor.ts';
import { IntegerCursor } from '../engine/integer-cursor.ts';
import { TakeCursor } from '../engine/shapes/take-cursor.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import { thresholds } from './code-for.ts';

const MAX_DEPTH = 16;
const MAX_WIDTH = 3;

function estimate(cursor: Cursor<unknown>, depth: number): number {
  const { source } = cursor as Partial<Stage<unknown>>;
  if (source === undefined) return sizeOfSource(cursor, depth);
  const size = depth < MAX_DEPTH ? estimate(source, depth + 1) : NaN;
  if (size >= thresholds.lookUp && cursor instanceof TakeCursor)
    return Math.min(size, cursor.limit - cursor.taken);
  return size < thresholds.compile && cursor.expands ? NaN : size;
}

function sizeOfSource(cursor: Cursor<unknown>, depth: number): number {
  if (cursor instanceof ArrayCursor) return cursor.items.length - cursor.index;
  if (cursor instanceof IntegerCursor) return cursor.length - cursor.index;
  const { sources = [] } = cursor as Partial<Junction<unknown>>;
  if (sources.length === 0 || depth >= MAX_DEPTH) return NaN;
  let size = 0;
  for (let at = 0; at < sources.length && at < MAX_WIDTH; at++) {
    size = Math.max(size, estimate(sources[at], depth + MAX_WIDTH));
  }
  return size;
}

/** About how many items a pipeline has left to read, or NaN if its sources cannot tell. */
export function sizeOf(cursor: Cursor<unknown>): number {
  const size = estimate(cursor, 0);
  return size < Infinity ? size : NaN;
}
