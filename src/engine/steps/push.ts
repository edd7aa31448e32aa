// The quick way to the end of a sync pipeline. Where `advance` calls from the last stage up to the
// source for each item, this links the stages from the source down, and loops over them.
import { strictChecks } from '../../errors/strict-checks.ts';
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, isSkip, SKIP } from '../signals.ts';
import { ArrayCursor } from '../sync-sources.ts';
import { pullArray } from './pull-array.ts';
import { ReduceTerminal } from './reduce.ts';
import { FILTER, LIMITED, MAP, StepCursor } from './step-cursor.ts';
import type { Stepper, Terminal } from './stepper.ts';

type Stage = StepCursor<unknown>;
type Call = (stepper: Stepper<unknown>, item: unknown) => unknown;

// A call that has met many classes is a slow lookup, and one that has met a single class is inlined.
// So the steps that most pipelines consist of get calls of their own, which look alike on purpose.
const stepMap: Call = (map, item) => map.step(item);
const stepFilter: Call = (filter, item) => filter.step(item);
const stepReduce: Call = (reduce, item) => reduce.step(item);

/** A stage that has a `next` is in use by an outer push, whose callback has started this one. */
function isFree(cursor: Cursor<unknown>): cursor is Stage {
  return cursor instanceof StepCursor && cursor.detour === undefined && cursor.next === undefined;
}

/** Gives `terminal` the items of `last`, reading at most `limit`. Tells whether it has finished. */
export function push<T>(last: Cursor<T>, terminal: Terminal<T, unknown>, limit: number): boolean {
  const reduce = terminal instanceof ReduceTerminal ? terminal : undefined;
  // Strict mode watches each cursor's `pull`.
  const mayLink = strictChecks === undefined;
  let isFinished = false;
  // A stage that has ended, or has items left to yield, becomes the source of those that follow it.
  for (let left = limit; left > 0 && !isFinished;) {
    let first: Stage | undefined;
    let limited: Stepper<unknown> | undefined;
    let source: Cursor<unknown> = last;
    for (; mayLink && isFree(source); source = source.source) {
      if (source.lane === LIMITED) {
        // The loop asks only one step whether it is over.
        if (limited !== undefined || source.stepper.isOver?.()) break;
        limited = source.stepper;
      }
      source.next = first;
      first = source;
    }
    const array = mayLink && source instanceof ArrayCursor ? source : undefined;
    let hasSourceEnded = false;

    items: for (; left > 0 && limited?.isOver?.() !== true; left--) {
      let item: unknown = array === undefined ? source.pull() : pullArray(array);
      if (isSignal(item)) {
        hasSourceEnded = item === DONE;
        break;
      }
      for (let stage = first; stage !== undefined; stage = stage.next) {
        const { lane, stepper } = stage;
        if (lane === MAP) item = stepMap(stepper, item);
        else if (lane === FILTER) item = stepFilter(stepper, item);
        else item = stepper.step(item);
        if (typeof item !== 'symbol') continue;
        if (item === DONE) stage.stop();
        if (item === DONE || item === SKIP) continue items;
      }
      if (isSignal(reduce === undefined ? terminal.step(item as T) : stepReduce(reduce, item))) {
        void last.close();
        isFinished = true;
        break;
      }
    }

    while (first !== undefined) {
      // Asking a map or a filter would be a slow lookup for nothing.
      const mayHaveRest = first.lane !== MAP && first.lane !== FILTER;
      if (hasSourceEnded && (mayHaveRest || first.isClosed))
        hasSourceEnded = !isSkip(first.afterSource(DONE));
      const { next }: Stage = first;
      first.next = undefined;
      first = next;
    }
    isFinished ||= hasSourceEnded;
  }
  return isFinished;
}
