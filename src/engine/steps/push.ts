// The quick way to the end of a pipeline. Where `advance` calls from the last stage up to the
// source for each item, this links the stages from the source down, and loops over them.
import { strictChecks } from '../../errors/strict-checks.ts';
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, isSkip, type Signal, SKIP, WAIT } from '../signals.ts';
import { ArrayCursor } from '../sync-sources.ts';
import { FILTER, LIMITED, MAP, OTHER, stepReduce } from './lanes.ts';
import { pullArray } from './pull-array.ts';
import { ReduceTerminal } from './reduce.ts';
import { StepCursor } from './step-cursor.ts';
import type { Stepper, Terminal } from './stepper.ts';

type Stage = StepCursor<unknown>;
/** The step of a map or a filter. */
type Calling = Stepper<unknown> & { call(item: unknown): unknown };

/** A stage that has a `next` is in use by an outer push, whose callback has started this one. */
function isFree(cursor: Cursor<unknown>): cursor is Stage {
  return cursor instanceof StepCursor && cursor.detour === undefined && cursor.next === undefined;
}

/**
 * Gives `terminal` the items of `last`, or without one drops them. It gives `DONE` at the end, `WAIT`
 * as a pull would, or `SKIP` once it has read `limit` items.
 */
export function push<T>(
  last: Cursor<T>,
  terminal: Terminal<T, unknown> | undefined,
  limit: number,
): Signal | typeof SKIP {
  const isReduce = terminal instanceof ReduceTerminal;
  // Strict mode watches each cursor's `pull`.
  const mayLink = strictChecks === undefined;
  let signal: Signal | undefined;
  // A stage that has ended, or has items left to yield, becomes the source of those that follow it.
  for (let left = limit; left > 0 && signal === undefined;) {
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
        signal = item;
        break;
      }
      for (let stage = first; stage !== undefined; stage = stage.next) {
        // Where no callback is awaited, a map and a filter need none of the tests for signals below.
        const lane = stage.call === undefined ? stage.lane : OTHER;
        if (lane === MAP) {
          item = (stage.stepper as Calling).call(item);
          continue;
        }
        if (lane === FILTER) {
          if ((stage.stepper as Calling).call(item)) continue;
          continue items;
        }
        const input = item;
        item = stage.stepper.step(input);
        if (typeof item !== 'symbol') continue;
        if (item === SKIP) continue items;
        if (!isSignal(item)) continue;
        if (stage.afterStep(item, input) === WAIT) signal = WAIT;
        break items;
      }
      if (terminal === undefined) continue;
      if (isSignal(isReduce ? stepReduce(terminal, item as T) : terminal.step(item as T))) {
        void last.close();
        signal = DONE;
        break;
      }
    }

    while (first !== undefined) {
      // Asking a map or a filter that is still open would be a slow lookup for nothing.
      const mayGoOn = (first.lane !== MAP && first.lane !== FILTER) || first.detour !== undefined;
      if (hasSourceEnded && mayGoOn && isSkip(first.afterSource(DONE))) {
        hasSourceEnded = false;
        signal = undefined;
      }
      const { next }: Stage = first;
      first.next = undefined;
      first = next;
    }
  }
  return signal ?? SKIP;
}
