import { CallbackStage } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

type Test<T> = (item: T, index: number) => unknown;
type Answer<T, R> = (found: [item: T, index: number] | undefined) => R;

/** Looks for the first item for which the test's truthiness is `wanted`. */
export class SearchTerminal<T, R> extends CallbackStage<T, never> implements Terminal<R> {
  readonly wanted: boolean;
  private readonly answer: Answer<T, R>;
  private found: [T, number] | undefined = undefined;

  constructor(source: Cursor<T>, test: Test<T>, wanted: boolean, answer: Answer<T, R>) {
    super(source, test);
    this.wanted = wanted;
    this.answer = answer;
  }

  pull(): Signal {
    for (; ; this.index++) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const { fn } = this;
      const verdict = this.awaited(item, fn(item, this.index));
      if (isSignal(verdict)) return verdict;
      if (Boolean(verdict) === this.wanted) return this.accept(item, this.index);
    }
  }

  accept(item: T, index: number): Signal {
    this.found = [item, index];
    return this.stop();
  }

  result(): R {
    return this.answer(this.found);
  }
}

/**
 * The first item that passes `pred`, or `undefined`. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { find } from 'iterloom';
 *
 * find([1, 4, 6], (n) => n % 2 === 0); // => 4
 * ```
 */
export function find<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>, index: number) => item is U,
): Value<S, U | undefined>;
export function find<S extends Source>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S>,
): Value<S, Item<S> | undefined>;
export function find(source: Source, pred: Test<unknown>): unknown {
  checkFunction('find', 'pred', pred);
  return finish(new SearchTerminal(open('find', source), pred, true, (found) => found?.[0]));
}

/**
 * The index of the first item that passes `pred`, or -1. On an async source, a promise from `pred`
 * is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { findIndex } from 'iterloom';
 *
 * findIndex([1, 4, 6], (n) => n % 2 === 0); // => 1
 * ```
 */
export function findIndex<S extends Source>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S>,
): Value<S, number> {
  checkFunction('findIndex', 'pred', pred);
  const input = open('findIndex', source);
  return finish(new SearchTerminal(input, pred, true, (found) => found?.[1] ?? -1));
}

/**
 * Whether any item passes `pred`, or is truthy. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { some } from 'iterloom';
 *
 * some([1, 4], (n) => n > 3); // => true
 * some([0, '']); // => false
 * ```
 */
export function some<S extends Source>(
  source: S,
  pred?: (item: Item<S>, index: number) => Verdict<S>,
): Value<S, boolean>;
export function some(source: Source, pred: Test<unknown> = Boolean): unknown {
  checkFunction('some', 'pred', pred);
  return finish(new SearchTerminal(open('some', source), pred, true, Boolean));
}

/**
 * Whether all items pass `pred`, or are truthy. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { every } from 'iterloom';
 *
 * every([1, 4], (n) => n > 3); // => false
 * every([]); // => true
 * ```
 */
export function every<S extends Source>(
  source: S,
  pred?: (item: Item<S>, index: number) => Verdict<S>,
): Value<S, boolean>;
export function every(source: Source, pred: Test<unknown> = Boolean): unknown {
  checkFunction('every', 'pred', pred);
  return finish(new SearchTerminal(open('every', source), pred, false, (found) => !found));
}
