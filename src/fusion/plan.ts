/* eslint-disable @typescript-eslint/unbound-method -- `pull` identifies a cursor's kind here. */
import { type Cursor, Stage } from '../engine/cursor.ts';
import { ZipCursor } from '../engine/shapes/zip-cursors.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import type { Choice, Fragment, FragmentTable } from './fragment.ts';
import { LEADING_ARRAY, OPAQUE, SOURCES } from './sources.ts';
import { STAGES } from './stages.ts';
import { TERMINALS } from './terminals.ts';

/** Longer pipelines feed their last stages, and wider zips feed the stages after them. */
const MAX_STAGES = 32;
const MAX_COLUMNS = 8;

/** A cursor in a generated loop, with what it reads. */
export interface Plan {
  cursor: Cursor<unknown>;
  /** A zip has none: its row is put together from its inputs. */
  fragment: Fragment | undefined;
  inputs: Plan[];
}

const byPull = (table: FragmentTable): Map<unknown, Choice> =>
  new Map(table.map(([owner, choice]) => [owner.prototype.pull, choice]));

const sources = byPull(SOURCES);
const readers = byPull([...STAGES, ...TERMINALS]);

function planSource(cursor: Cursor<unknown>): Plan {
  return {
    cursor,
    fragment: (sources.get(cursor.pull) as Fragment | undefined) ?? OPAQUE,
    inputs: [],
  };
}

function isBetweenRows(zip: ZipCursor<unknown>): boolean {
  return !zip.isClosed && zip.filled === 0;
}

export function planOf(cursor: Cursor<unknown>, depth = 0): Plan {
  if (cursor.pull === ArrayCursor.prototype.pull) {
    return { cursor, fragment: LEADING_ARRAY, inputs: [] };
  }
  if (depth === MAX_STAGES) return planSource(cursor);
  const choice = readers.get(cursor.pull);
  if (choice && cursor instanceof Stage) {
    const fragment = typeof choice === 'function' ? choice(cursor as never) : choice;
    return { cursor, fragment, inputs: [planOf(cursor.source, depth + 1)] };
  }
  const columns = cursor instanceof ZipCursor && isBetweenRows(cursor) ? cursor.sources : [];
  if (columns.length === 0 || columns.length > MAX_COLUMNS) return planSource(cursor);
  // Only the first column may start the loop over: after it, a part of the row would be lost.
  const inputs = columns.map((column, i) =>
    i === 0 ? planOf(column, depth + 1) : planSource(column),
  );
  return { cursor, fragment: undefined, inputs };
}

/** Every part of a plan, each before its inputs. */
export function partsOf(plan: Plan, parts: Plan[] = []): Plan[] {
  parts.push(plan);
  for (const input of plan.inputs) partsOf(input, parts);
  return parts;
}
