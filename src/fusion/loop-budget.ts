// The runtime inlines the `next` of a `for…of` loop only if the loop has never called another. So a
// loop must get its code before it starts, when it may be about to stop at its first item. That is a
// bet, and is paid for with the items that earlier loops have really read.
import type { Cursor } from '../engine/cursor.ts';
import { DONE, type Pulled, type Signal, WAIT } from '../engine/signals.ts';
import { hasEnded } from '../engine/steps/step-cursor.ts';
import { itemsGiven } from './progress.ts';

/** In items, which take about as long to read. */
export const COSTS = { lookUp: 500, compile: 200_000 };
const MOST = 2_000_000;

/** It starts with enough for one bet. */
export const budget = { items: COSTS.lookUp + COSTS.compile };

export function earn(items: number): void {
  if (budget.items < MOST) budget.items += items;
}

export function spend(items: number): boolean {
  if (budget.items < items) return false;
  budget.items -= items;
  return true;
}

/** Finishes the pull that a generated `next` has left to the cursors. */
export function pullAfterLoop<T>(cursor: Cursor<T>, signal: Signal): Pulled<T> {
  let item: Pulled<T> = signal === DONE && hasEnded(cursor) ? DONE : WAIT;
  while (item === WAIT) item = cursor.pull();
  if (item === DONE) earn(itemsGiven(cursor));
  return item;
}
