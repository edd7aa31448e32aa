import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction, checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `splitBefore`, `splitAfter` and `splitWhen`. */
export interface SplitOptions {
  /**
   * The most splits to make; by default, and for -1, there is no limit. With 0 the whole input is
   * one array, even if it is empty.
   */
  maxSplit?: number | undefined;
}

/** Options of `splitAt`. */
export interface SplitAtOptions extends SplitOptions {
  /** Yield each separator too, as an array of one. Default false. */
  keepSeparator?: boolean | undefined;
}

/** Where the item that causes a split goes: to the next part, to the part it ends, or to neither. */
type Side = 'next' | 'ended' | 'neither';

/** Splits at the items that pass `test`, or with `isPairwise` between the pairs that do. */
class SplitCursor<T> extends Stage<T, T[]> {
  private part: T[] | undefined = [];
  private separator: T[] | undefined = undefined;
  private splits = 0;
  private readonly maxSplit: number;
  private readonly keepsSeparator: boolean;
  private readonly isInEnded: boolean;
  private readonly isInNext: boolean;

  constructor(
    name: string,
    source: Cursor<T>,
    options: SplitAtOptions,
    side: Side,
    private readonly test: (...items: T[]) => unknown,
    private readonly isPairwise = false,
  ) {
    super(source);
    checkOptions(name, options);
    const { maxSplit = Infinity, keepSeparator } = options;
    checkLimit(name, 'maxSplit', maxSplit, -1);
    this.maxSplit = maxSplit;
    this.keepsSeparator = side === 'neither' && Boolean(keepSeparator);
    this.isInEnded = side === 'ended';
    this.isInNext = side === 'next';
  }

  pull(): Pulled<T[]> {
    const { test } = this;
    for (;;) {
      if (this.keepsSeparator && this.separator) {
        const { separator } = this;
        this.separator = undefined;
        return separator;
      }
      const item = this.source.pull();
      if (isSignal(item)) return item === WAIT ? item : this.rest();
      const part = this.part as T[];
      const isCut =
        this.splits !== this.maxSplit &&
        (this.isPairwise
          ? part.length > 0 && test(part[part.length - 1], item)
          : test(item) && (!this.isInNext || part.length > 0));
      if (!isCut || this.isInEnded) part.push(item);
      if (!isCut) continue;
      this.splits++;
      this.part = this.isInNext ? [item] : [];
      if (this.keepsSeparator) this.separator = [item];
      return part;
    }
  }

  /** Calls `pred` for the next item just as `pull` would, or not at all. */
  consult(pred: (...items: T[]) => unknown, item: T): unknown {
    const part = this.part as T[];
    if (this.splits === this.maxSplit) return false;
    return this.isPairwise ? part.length > 0 && pred(part[part.length - 1], item) : pred(item);
  }

  private rest(): Pulled<T[]> {
    const { part } = this;
    this.part = undefined;
    const keepsEmpty = this.maxSplit === 0 || !(this.isInEnded || this.isInNext);
    return part && (part.length > 0 || keepsEmpty) ? part : DONE;
  }
}

function split<T>(
  name: string,
  source: Cursor<T>,
  options: SplitAtOptions,
  side: Side,
  pred: (...items: T[]) => unknown,
  isPairwise = false,
): Cursor<T[]> {
  checkFunction(name, 'pred', pred);
  const [input, test] = source.isAsync
    ? judged(name, 'pred', (item: T) => cursor.consult(pred, item), source)
    : [source, pred];
  const cursor: SplitCursor<T> = new SplitCursor(name, input, options, side, test, isPairwise);
  return cursor;
}

/**
 * Yields the arrays of items between those that pass `pred`. As with a string's `split`, they may
 * be empty, and there is always one more than there are separators.
 *
 * Memory: one part.
 *
 * @tasks split on a separator
 *
 * @example
 * ```ts
 * import { splitAt } from 'iterloom';
 *
 * [...splitAt([1, 0, 2, 3, 0], (n) => n === 0)]; // => [[1], [2, 3], []]
 * ```
 */
export function splitAt<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  options: SplitAtOptions = {},
): Lazy<S, Item<S>[]> {
  return lazy(split('splitAt', open('splitAt', source), options, 'neither', pred));
}

/**
 * Yields arrays of items, starting a new one with each item that passes `pred`.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitBefore } from 'iterloom';
 *
 * [...splitBefore('AbCd', (letter) => letter < 'a')]; // => [['A', 'b'], ['C', 'd']]
 * ```
 */
export function splitBefore<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  return lazy(split('splitBefore', open('splitBefore', source), options, 'next', pred));
}

/**
 * Yields arrays of items, ending one with each item that passes `pred`.
 *
 * Memory: one part.
 *
 * @example
 * ```ts
 * import { splitAfter } from 'iterloom';
 *
 * [...splitAfter('a;b;', (letter) => letter === ';')]; // => [['a', ';'], ['b', ';']]
 * ```
 */
export function splitAfter<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  return lazy(split('splitAfter', open('splitAfter', source), options, 'ended', pred));
}

/**
 * Yields arrays of items, split between each two neighbours that pass `pred`.
 *
 * Memory: one part.
 *
 * @tasks sessionize, split at gaps
 *
 * @example
 * ```ts
 * import { splitWhen } from 'iterloom';
 *
 * [...splitWhen([1, 2, 5, 3, 4], (a, b) => a > b)]; // => [[1, 2, 5], [3, 4]]
 * ```
 */
export function splitWhen<S extends Source, R = never>(
  source: S,
  pred: (previous: Item<S>, item: Item<S>) => Verdict<S, R>,
  options: SplitOptions = {},
): Lazy<S, Item<S>[]> {
  return lazy(split('splitWhen', open('splitWhen', source), options, 'next', pred, true));
}
