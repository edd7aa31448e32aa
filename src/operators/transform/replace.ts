import { plainCallback } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { absorb } from '../../engine/steps/gather.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkInteger, checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `replace`. */
export interface ReplaceOptions {
  /** The most replacements to make. By default there is no limit. */
  count?: number | undefined;
  /** How many neighbouring items `pred` gets, and a match replaces. Default 1. */
  windowSize?: number | undefined;
}

type Test<T> = (...window: T[]) => unknown;

class ReplaceCursor<T> extends Stage<T> {
  private readonly window: T[] = [];
  /** How many substitutes are still to come for the latest match. */
  private owed = 0;

  constructor(
    source: Cursor<T>,
    private readonly test: Test<T>,
    private readonly substitutes: readonly T[],
    private readonly windowSize: number,
    public left: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    const { window, windowSize, substitutes, test } = this;
    for (;;) {
      if (this.owed > 0) return substitutes[substitutes.length - this.owed--];
      const item = this.source.pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        if (window.length === 0) return item;
        if (this.left === 0 || !test(...window)) return window.shift() as T;
        this.match();
        continue;
      }
      if (windowSize === 1) {
        if (this.left === 0 || !test(item)) return item;
      } else if (window.push(item) < windowSize) continue;
      else if (this.left === 0 || !test(...window)) return window.shift() as T;
      this.match();
    }
  }

  private match(): void {
    this.left--;
    this.owed = this.substitutes.length;
    if (this.window.length > 0) this.window.length = 0;
  }
}

/**
 * Yields the items, with all of `substitutes` in place of each one that passes `pred`. With a
 * `windowSize`, `pred` gets that many items as arguments (fewer at the end of the source), and
 * matches do not overlap.
 *
 * Memory: one window, and the substitutes.
 *
 * @example
 * ```ts
 * import { replace } from 'iterloom';
 *
 * [...replace([1, 0, 2, 0], (n) => n === 0, ['a', 'b'], { count: 1 })]; // => [1, 'a', 'b', 2, 0]
 * [...replace('a--b', (x, y) => x + y === '--', ['–'], { windowSize: 2 })]; // => ['a', '–', 'b']
 * ```
 */
export function replace<S extends Source, U, R = never>(
  source: S,
  pred: (...window: Item<S>[]) => Verdict<S, R>,
  substitutes: Iterable<U>,
  options: ReplaceOptions = {},
): Lazy<S, Item<S> | U> {
  checkOptions('replace', options);
  const { count = Infinity, windowSize = 1 } = options;
  checkLimit('replace', 'count', count);
  checkInteger('replace', 'windowSize', windowSize, 1);
  const input = open('replace', source);
  const plain = plainCallback('replace', 'pred', pred, input);
  const isAwaited = input.isAsync && windowSize === 1;
  const [items, test] = isAwaited
    ? judged('replace', 'pred', (item: Item<S>) => replaced.left > 0 && pred(item), input)
    : [input, plain];
  const given = openInner<U>('replace', 'substitutes', substitutes, input);
  const replacement: U[] = [];
  const replaced: ReplaceCursor<Item<S> | U> = new ReplaceCursor<Item<S> | U>(
    items,
    test as Test<Item<S> | U>,
    replacement,
    windowSize,
    count,
  );
  return lazy(new ChainCursor([absorb(given, (item) => replacement.push(item)), replaced]));
}
