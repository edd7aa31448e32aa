// The quick way to the end of a sync pipeline. Where `advance` calls from the last stage up to the
// source for each item, this links the stages from the source down, and loops over them.
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, isSkip, SKIP, WAIT } from '../signals.ts';
import { ArrayCursor } from '../sync-sources.ts';
import { ReduceTerminal } from './reduce.ts';
import { detourCount, FILTER, MAP, OTHER, StepCursor } from './step-cursor.ts';
import type { Stepper, Terminal } from './stepper.ts';

type Stage = StepCursor<unknown>;

/** A stage that has a `next` is in use by an outer push, whose callback has started this one. */
function isFree(cursor: Cursor<unknown>): cursor is Stage {
  return cursor instanceof StepCursor && cursor.detour === undefined && cursor.next === undefined;
}

/** Links the steps that lead to `last`, and gives the first of them. */
function link(last: Cursor<unknown>): Stage | undefined {
  if (!isFree(last)) return undefined;
  let first = last;
  while (first.followsStep && isFree(first.source)) {
    first.source.next = first;
    first = first.source;
  }
  return first;
}

function unlink(first: Stage | undefined): void {
  for (let stage = first; stage !== undefined;) {
    const { next } = stage;
    stage.next = undefined;
    stage = next;
  }
}

/** Tells the stages that their source has ended, and says whether one has items left to yield. */
function hasRest(first: Stage | undefined): boolean {
  for (let stage = first; stage !== undefined; stage = stage.next) {
    if (stage.lane === OTHER && isSkip(stage.afterSource(DONE))) return true;
  }
  return false;
}

const stepMap = (map: Stepper<unknown>, item: unknown, stage: Stage): unknown =>
  map.step(item, stage);
const stepFilter = (filter: Stepper<unknown>, item: unknown, stage: Stage): unknown =>
  filter.step(item, stage);

/** Gives `terminal` the items of `last`, reading at most `limit`. Tells whether it has finished. */
export function push<T>(last: Cursor<T>, terminal: Terminal<T, unknown>, limit: number): boolean {
  let left = limit;
  // After a detour, the stage that took it is the source of those that follow.
  while (left > 0) {
    const first = link(last);
    left = pushLinked(first === undefined ? last : first.source, first, terminal, left);
    if (left === SOURCE_ENDED && hasRest(first)) left = limit;
    unlink(first);
  }
  if (left === TERMINAL_ENDED) void last.close();
  return left < 0;
}

const SOURCE_ENDED = -1;
const TERMINAL_ENDED = -2;

function pushLinked(
  source: Cursor<unknown>,
  first: Stage | undefined,
  terminal: Terminal<unknown, unknown>,
  limit: number,
): number {
  const array = source instanceof ArrayCursor ? source : undefined;
  const reduce = terminal instanceof ReduceTerminal ? terminal : undefined;
  const detours = detourCount;
  let left = limit;
  items: for (; left > 0 && detours === detourCount; left--) {
    let item: unknown = array === undefined ? source.pull() : array.pull();
    if (isSignal(item)) return item === WAIT ? left : SOURCE_ENDED;
    for (let stage = first; stage !== undefined; stage = stage.next) {
      const { lane, stepper } = stage;
      if (lane === MAP) item = stepMap(stepper, item, stage);
      else if (lane === FILTER) item = stepFilter(stepper, item, stage);
      else item = stepper.step(item, stage);
      if (typeof item !== 'symbol') continue;
      if (item === DONE) stage.stop();
      if (item === DONE || item === SKIP) continue items;
    }
    if (isSignal(reduce === undefined ? terminal.step(item) : reduce.step(item)))
      return TERMINAL_ENDED;
  }
  return left;
}
