import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { BackwardsCursor, type Indexed, isIndexed } from '../../engine/shapes/by-index.ts';
import { reverseOf } from '../../engine/shapes/reverse-cursor.ts';
import { SKIP } from '../../engine/signals.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { SlidingWindowStep } from '../../engine/steps/sliding-window.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import { ArrayCursor, isIterator, IteratorCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction, checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `locate` and `rlocate`. */
export interface LocateOptions {
  /** How many neighbouring items `pred` gets as arguments; all, if the source has fewer. Default 1. */
  windowSize?: number | undefined;
}

export class LocateStep<T> implements Stepper<T, number> {
  constructor(
    private readonly test: (item: T) => unknown,
    private index = 0,
  ) {}

  step(item: T): number | typeof SKIP {
    const { test } = this;
    const index = this.index++;
    return test(item) ? index : SKIP;
  }
}

/** The checked arguments of `locate` and `rlocate`. */
interface Search<T> {
  name: string;
  input: Cursor<T>;
  test: (...window: T[]) => unknown;
  windowSize: number;
}

function searchOf<S extends Source>(
  name: string,
  source: S,
  pred: (...window: Item<S>[]) => unknown = Boolean,
  options: LocateOptions = {},
): Search<Item<S>> {
  checkOptions(name, options);
  const { windowSize = 1 } = options;
  checkInteger(name, 'windowSize', windowSize, 1);
  const input = open(name, source);
  checkFunction(name, 'pred', pred);
  return { name, input, test: pred, windowSize };
}

function indexesOf<T>(items: Cursor<T>, test: (item: T) => unknown): Cursor<number> {
  return through(items, new LocateStep(test));
}

function matches<T>({ name, input, test, windowSize }: Search<T>): Cursor<number> {
  if (windowSize === 1) return indexesOf(...judged<T>(name, 'pred', test, input));
  const windows = through(input, new SlidingWindowStep(windowSize, true));
  return indexesOf(...judged(name, 'pred', (window: T[]) => test(...window), windows));
}

/** The same from the end, for what a chain has left of an array or a range. */
function matchesInRest<T>(input: Indexed<T>, search: Search<T>): Cursor<number> {
  const { test, windowSize } = search;
  const backwards = new BackwardsCursor<T>(input, false);
  const found = matches({
    ...search,
    input: backwards,
    test: (...window) => test(...window.reverse()),
  });
  const fromStart = (place: number): number => Math.max(backwards.total - windowSize - place, 0);
  return through(found, new MapStep(fromStart));
}

type Sequence<T> = Pick<readonly T[], 'length' | 'at'>;

/** Whether `at(i)` gives the item that reading would give in place `i`. A string's does not. */
function isSequence<T>(source: unknown, input: Cursor<T>): source is Sequence<T> {
  const { at, reversed } = source as Record<string, unknown>;
  if (typeof at !== 'function' || input.isAsync || isIterator(source)) return false;
  return (
    input instanceof ArrayCursor || (typeof reversed === 'function' && 'length' in Object(source))
  );
}

function* matchesFromEnd<T>(
  items: Sequence<T>,
  { test, windowSize }: Search<T>,
): Generator<number> {
  const size = Math.min(windowSize, items.length);
  if (size === 0) return;
  const windowAt = (index: number): T[] =>
    Array.from({ length: size }, (_, i) => items.at(index + i) as T);
  for (let index = items.length - size; index >= 0; index--) {
    if (size === 1 ? test(items.at(index) as T) : test(...windowAt(index))) yield index;
  }
}

/**
 * Yields the index of each item that passes `pred`, by default of each truthy one.
 *
 * Memory: O(1), or one window.
 *
 * @example
 * ```ts
 * import { locate } from 'iterloom';
 *
 * [...locate([0, 7, 0, 9])]; // => [1, 3]
 * [...locate([1, 3, 2, 5], (a, b) => a > b, { windowSize: 2 })]; // => [1]
 * ```
 */
export function locate<S extends Source, R = never>(
  source: S,
  pred?: (...window: Item<S>[]) => Verdict<S, R>,
  options?: LocateOptions,
): Lazy<S, number> {
  return lazy(matches(searchOf('locate', source, pred, options)));
}

/**
 * Like `locate`, from the last index to the first.
 *
 * Memory: O(1) for an array, a typed array, a range or a chain straight on one, which it scans from
 * the end. Any other source is read whole first, and the indices found are kept.
 *
 * @example
 * ```ts
 * import { rlocate } from 'iterloom';
 *
 * [...rlocate('abca', (letter) => letter === 'a')]; // => [3, 0]
 * ```
 */
export function rlocate<S extends Source, R = never>(
  source: S,
  pred?: (...window: Item<S>[]) => Verdict<S, R>,
  options?: LocateOptions,
): Lazy<S, number> {
  const search = searchOf('rlocate', source, pred, options);
  const { input } = search;
  if (isSequence(source, input)) return lazy(new IteratorCursor(matchesFromEnd(source, search)));
  return lazy(isIndexed(input) ? matchesInRest(input, search) : reverseOf(matches(search)));
}
