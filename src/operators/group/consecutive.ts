import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkNumber, checkOptions } from '../../errors/checks.ts';
import { progression, toFraction } from '../../values/fraction.ts';

/** Options of `consecutiveRanges`. */
export interface ConsecutiveOptions {
  /** The distance between neighbours in a run. A fraction is exact, as in `range`. Default 1. */
  step?: number | bigint | undefined;
}

/** Options of `consecutiveGroups`. */
export interface ConsecutiveGroupsOptions<T> extends ConsecutiveOptions {
  /** An item's position. By default, the item. */
  key?: ((item: T) => number | bigint) | undefined;
}

/** Tells whether each position in turn goes on with the run of those before it. @fusible */
class RunFollower {
  private readonly step: number | bigint;
  /** The step as a number if it is whole, or else NaN. */
  private readonly wholeStep: number;
  private previous: number | bigint = NaN;
  private positionAt: ((index: number) => number) | undefined = undefined;
  private index = 0;

  constructor(
    private readonly name: string,
    options: ConsecutiveOptions,
  ) {
    checkOptions(name, options);
    const { step = 1 } = options;
    if (typeof step !== 'bigint') checkNumber(name, 'step', step);
    this.step = step;
    this.wholeStep = Number.isInteger(Number(step)) ? Number(step) : NaN;
  }

  goesOn(position: unknown): boolean {
    const { previous, wholeStep } = this;
    this.previous = position as number;
    if (typeof position === 'number' && Number.isInteger(previous) && Number.isInteger(wholeStep)) {
      return position === (previous as number) + wholeStep;
    }
    return this.goesOnExactly(previous, position);
  }

  /** @cold */
  private goesOnExactly(previous: number | bigint, position: unknown): boolean {
    if (typeof position !== 'number' && typeof position !== 'bigint')
      throw badArgument(this.name, 'each position', 'a number', position);
    if (typeof previous === 'bigint')
      return Number.isInteger(this.wholeStep) && position === previous + BigInt(this.step);
    if (!Number.isFinite(previous)) return false;
    // Counted from the start of the run, so that rounding does not add up.
    this.positionAt ??= progression(toFraction(previous), toFraction(Number(this.step)));
    if (position === this.positionAt(++this.index)) return true;
    this.positionAt = undefined;
    this.index = 0;
    return false;
  }
}

class GroupsStep<T> implements Stepper<T, T[]> {
  private run: T[] = [];

  constructor(
    private readonly follower: RunFollower,
    private readonly key: (item: T) => unknown,
  ) {}

  step(item: T): T[] | typeof SKIP {
    const { key, run } = this;
    const goesOn = this.follower.goesOn(key(item));
    if (goesOn || run.length === 0) {
      run.push(item);
      return SKIP;
    }
    this.run = [item];
    return run;
  }

  rest(): T[][] {
    return this.run.length > 0 ? [this.run] : [];
  }
}

class RangesStep<T> implements Stepper<T, [T, T]> {
  private first: T | undefined = undefined;
  private last: T | undefined = undefined;

  constructor(private readonly follower: RunFollower) {}

  step(item: T): [T, T] | typeof SKIP {
    const { first, last } = this;
    const goesOn = this.follower.goesOn(item);
    this.last = item;
    if (goesOn) return SKIP;
    this.first = item;
    return first === undefined ? SKIP : [first, last as T];
  }

  rest(): [T, T][] {
    return this.first === undefined ? [] : [[this.first, this.last as T]];
  }
}

/**
 * Yields an array for each run of items that go up by `step`.
 *
 * Memory: one run.
 *
 * @throws TypeError if an item, or its key, is neither a number nor a bigint.
 *
 * @example
 * ```ts
 * import { consecutiveGroups } from 'iterloom';
 *
 * [...consecutiveGroups([1, 2, 3, 7, 8])]; // => [[1, 2, 3], [7, 8]]
 * [...consecutiveGroups([0.1, 0.2, 0.3, 0.5], { step: 0.1 })]; // => [[0.1, 0.2, 0.3], [0.5]]
 * ```
 */
export function consecutiveGroups<S extends Source<number | bigint>>(
  source: S,
  options?: ConsecutiveGroupsOptions<Item<S>>,
): Lazy<S, Item<S>[]>;
export function consecutiveGroups<S extends Source>(
  source: S,
  options:
    (ConsecutiveGroupsOptions<Item<S>> & { key: unknown }) | ((item: Item<S>) => number | bigint),
): Lazy<S, Item<S>[]>;
export function consecutiveGroups(source: Source, given: unknown = {}): Source {
  const name = 'consecutiveGroups';
  const options = keyed<ConsecutiveGroupsOptions<unknown>>(name, given);
  const follower = new RunFollower(name, options);
  const input = open(name, source);
  const { key } = keying(name, options, input);
  return lazy(through(input, new GroupsStep(follower, key)));
}

/**
 * Yields `[first, last]` for each run of numbers that go up by `step`.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item is neither a number nor a bigint.
 *
 * @tasks numbers to ranges, find gaps
 *
 * @example
 * ```ts
 * import { consecutiveRanges } from 'iterloom';
 *
 * [...consecutiveRanges([1, 2, 3, 7])]; // => [[1, 3], [7, 7]]
 * ```
 */
export function consecutiveRanges<S extends Source<number | bigint>>(
  source: S,
  options: ConsecutiveOptions = {},
): Lazy<S, [Item<S>, Item<S>]> {
  const follower = new RunFollower('consecutiveRanges', options);
  return lazy(through(open('consecutiveRanges', source), new RangesStep(follower)));
}
