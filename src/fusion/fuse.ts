import { type Cursor, Stage } from '../engine/cursor.ts';
import { IntegerCursor } from '../engine/integer-cursor.ts';
import { FlattenCursor } from '../engine/shapes/flatten-cursor.ts';
import { TakeCursor } from '../engine/shapes/take-cursor.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import { canFuse, loopFor } from './compile.ts';
import { partsOf, type Plan, planOf } from './plan.ts';
import { warmUp, WORTH_FUSING } from './warm-up.ts';

/** How many items a cursor has left, or NaN if that is unknown. */
function sizeOf(cursor: Cursor<unknown>): number {
  if (cursor instanceof ArrayCursor) return cursor.items.length - cursor.index;
  return cursor instanceof IntegerCursor ? cursor.length - cursor.index : NaN;
}

/** A quick look, without a plan, that spares short chains all further cost. */
function isShort(terminal: Cursor<never>): boolean {
  let cursor: Cursor<unknown> = terminal;
  for (let next; (next = (cursor as Partial<Stage<unknown>>).source); cursor = next) {
    if (next instanceof FlattenCursor) return false;
  }
  return sizeOf(cursor) < WORTH_FUSING;
}

/** The stages from a terminal back to its first source, and that source. */
function spineOf(plan: Plan): Plan[] {
  const spine = [plan];
  for (let part = plan; part.inputs.length > 0;) spine.push((part = part.inputs[0]));
  return spine;
}

/** Runs as much of a sync terminal's work as is worth it in one generated loop. */
export function fuse(terminal: Cursor<never>): void {
  if (!canFuse() || isShort(terminal)) return;
  let plan = planOf(terminal);
  if (plan.inputs.length === 0) return;
  const spine = spineOf(plan);
  const isLong =
    sizeOf(spine[spine.length - 1].cursor) >= WORTH_FUSING &&
    !spine.some(({ cursor }) => cursor instanceof TakeCursor && cursor.left < WORTH_FUSING);
  if (!isLong) {
    const stages = spine
      .map(({ cursor }) => cursor)
      .slice(0, -1)
      .filter((cursor) => cursor instanceof Stage);
    if (!warmUp(terminal, [stages[0], stages[stages.length - 1]])) return;
    plan = planOf(terminal);
  }
  const parts = partsOf(plan);
  loopFor(parts)?.(parts.map(({ cursor }) => cursor));
}
