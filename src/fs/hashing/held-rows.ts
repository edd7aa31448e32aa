import { type Flow, nextOf } from '../flow.ts';
import { Budget } from '../spilling/budget.ts';
import type { Steps } from '../steps.ts';
import type { Partitions } from './partitions.ts';
import type { Rows } from './rows.ts';

/** What an index or a state needs for each row, besides the row. */
const ROW_COST = 48;

/** Reads rows while they fit. If they do not all, it moves them and the rest to disk, and gives undefined. */
export function* holdOrSpill(
  input: Flow<Rows>,
  maxMemory: number,
  disk: Partitions | undefined,
): Steps<Rows[] | undefined> {
  const budget = new Budget(maxMemory);
  const held: Rows[] = [];
  for (let rows; !budget.isSpent;) {
    if (!(rows = yield* nextOf(input))) return held;
    held.push(rows);
    for (const size of rows.sizes) budget.add(size + ROW_COST);
  }
  if (!disk) return undefined;
  for (let rows; (rows = held.shift() ?? (yield* nextOf(input)));) yield* disk.addAll(rows);
  return undefined;
}

export function* flowOf(held: Rows[]): Flow<Rows> {
  yield* held;
}
