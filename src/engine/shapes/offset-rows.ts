import type { Cursor } from '../cursor.ts';
import { IntegerCursor } from '../integer-cursor.ts';
import { DropStep } from '../steps/drop.ts';
import { MapStep } from '../steps/map.ts';
import { through } from '../steps/step-cursor.ts';
import { ChainCursor } from './chain-cursor.ts';
import { zipCursor, zipLongestCursor } from './zip-cursors.ts';

/** Options of `zipOffset`. */
export interface ZipOffsetOptions<F> {
  /** For each source, how many items to skip or, if negative, how many fills to put first. */
  offsets: readonly number[];
  /** Go on until the longest source ends. Default false. */
  longest?: boolean | undefined;
  /** What stands in for missing items. Default `undefined`. */
  fill?: F;
}

function shifted(source: Cursor<unknown>, offset: number, fill: unknown): Cursor<unknown> {
  if (offset >= 0) return through(source, new DropStep(offset));
  return new ChainCursor([
    through(new IntegerCursor(0, 1, -offset), new MapStep(() => fill)),
    source,
  ]);
}

export function offsetRows<Row>(
  sources: readonly Cursor<unknown>[],
  { offsets, longest, fill }: ZipOffsetOptions<unknown>,
): Cursor<Row> {
  const columns = sources.map((source, index) => shifted(source, offsets[index], fill));
  return longest ? zipLongestCursor(columns, fill) : zipCursor('zipOffset', columns);
}
