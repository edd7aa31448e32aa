import { Ring } from '../../engine/buffers/ring.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { DropWhileStep } from './drop-while.ts';

/** Holds back each run of matching items until an item that does not match follows it. */
class RstripCursor<T> extends Stage<T> {
  private readonly held = new Ring<T>();
  private isReleasing = false;

  constructor(
    source: Cursor<T>,
    private readonly test: (item: T) => unknown,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    const { held, test } = this;
    for (;;) {
      if (this.isReleasing) {
        this.isReleasing = held.length > 1;
        return held.shift();
      }
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const matches = test(item);
      if (!matches && held.length === 0) return item;
      held.push(item);
      this.isReleasing = !matches;
    }
  }
}

/**
 * Yields the items, less those at the start that pass `pred`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { lstrip } from 'iterloom';
 *
 * [...lstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2, 0]
 * ```
 */
export function lstrip<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>> {
  const input = open('lstrip', source);
  return lazy(through(input, new DropWhileStep(checked('lstrip', pred))));
}

/**
 * Yields the items, less those at the end that pass `pred`.
 *
 * Memory: the longest run of items that pass.
 *
 * @example
 * ```ts
 * import { rstrip } from 'iterloom';
 *
 * [...rstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [0, 1, 0, 2]
 * ```
 */
export function rstrip<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>> {
  const input = open('rstrip', source);
  return lazy(new RstripCursor(...judged('rstrip', 'pred', pred, input)));
}

/**
 * Yields the items, less those at either end that pass `pred`.
 *
 * Memory: the longest run of items that pass, other than at the start.
 *
 * @example
 * ```ts
 * import { strip } from 'iterloom';
 *
 * [...strip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2]
 * ```
 */
export function strip<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>> {
  const input = open('strip', source);
  const rest = through(input, new DropWhileStep(checked('strip', pred)));
  return lazy(new RstripCursor(...judged('strip', 'pred', pred, rest)));
}

function checked<T>(name: string, pred: (item: T) => unknown): (item: T) => unknown {
  checkFunction(name, 'pred', pred);
  return pred;
}
