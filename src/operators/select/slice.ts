import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isIndexed, SkipCursor } from '../../engine/shapes/by-index.ts';
import { reverseOf } from '../../engine/shapes/reverse-cursor.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkSlice } from '../../errors/check-slice.ts';

class KeepLastStep<T> implements Stepper<T> {
  /** A ring, once it has `n` items. */
  private readonly kept: T[] = [];
  private place = 0;
  private count = 0;

  constructor(
    private readonly n: number,
    private readonly to: number,
  ) {}

  step(item: T): typeof SKIP {
    if (this.place === this.n) this.place = 0;
    this.kept[this.place++] = item;
    this.count++;
    return SKIP;
  }

  rest(): T[] {
    const { kept, place } = this;
    const last = kept.slice(place).concat(kept.slice(0, place));
    return last.slice(0, Math.max(this.to - (this.count - last.length), 0));
  }
}

/** Yields the items from index `next` on, `stride` apart, and reads none from index `to` on. */
class SliceStep<T> implements Stepper<T> {
  private index = 0;

  constructor(
    private next: number,
    private readonly to: number,
    private readonly stride: number,
  ) {}

  isOver(): boolean {
    return this.index >= this.to;
  }

  step(item: T): T | typeof SKIP {
    if (this.index++ !== this.next) return SKIP;
    this.next += this.stride;
    return item;
  }
}

/** Those of the last `n` items whose index is below `to`. */
function keepLast<T>(source: Cursor<T>, n: number, to = Infinity): Cursor<T> {
  // A source longer than this leaves nothing below `to`.
  return through(
    to < Infinity ? through(source, new TakeStep(to + n)) : source,
    new KeepLastStep(n, to),
  );
}

class DropLastStep<T> implements Stepper<T> {
  private readonly held: T[] = [];
  private place = 0;

  constructor(private readonly n: number) {}

  step(item: T): T | typeof SKIP {
    const { held, place, n } = this;
    if (held.length < n) {
      held.push(item);
      return SKIP;
    }
    const oldest = held[place];
    held[place] = item;
    this.place = place + 1 < n ? place + 1 : 0;
    return oldest;
  }
}

/** The items from index `from` to just before `to`. A negative index counts from the end. */
export function between<T>(source: Cursor<T>, from: number, to: number): Cursor<T> {
  if (to === 0 || from === Infinity || (from < 0 === to < 0 && to <= from))
    return through(source, new TakeStep(0));
  if (to < 0) return through(between(source, from, Infinity), new DropLastStep(-to));
  if (from < 0) {
    const isNearEnd = to === Infinity && isIndexed(source);
    return keepLast(isNearEnd ? new SkipCursor(source, from, 0) : source, -from, to);
  }
  return everyNth(source, from, to, 1);
}

/** For bounds that are not negative. */
function everyNth<T>(source: Cursor<T>, from: number, to: number, stride: number): Cursor<T> {
  if (!isIndexed(source)) return through(source, new SliceStep(from, to, stride));
  const items = new SkipCursor(source, from, stride - 1);
  return to === Infinity ? items : through(items, new TakeStep(Math.ceil((to - from) / stride)));
}

/**
 * Yields what Python's `items[start:stop:step]` holds. Negative bounds count from the end, and a
 * negative `step` goes backwards. The source is closed as soon as no more of it can matter.
 *
 * Memory: as many items as a negative bound counts, so O(1) without one; with a negative `step`,
 * also those between the bounds.
 *
 * @throws RangeError if `step` is 0.
 *
 * @example
 * ```ts
 * import { slice } from 'iterloom';
 *
 * [...slice('abcdef', 1, 5, 2)]; // => ['b', 'd']
 * [...slice('abcdef', -2)]; // => ['e', 'f']
 * [...slice('abcdef', undefined, 2, -1)]; // => ['f', 'e', 'd']
 * ```
 */
export function slice<S extends Source>(
  source: S,
  start?: number,
  stop?: number,
  step = 1,
): Lazy<S, Item<S>> {
  checkSlice('slice', start, stop, step);
  const input = open('slice', source);
  let items: Cursor<Item<S>>;
  if (step > 0) {
    const from = start ?? 0;
    let to = stop ?? Infinity;
    // Reading ends with the last item that the step lands on.
    if (from >= 0 && to > from && to < Infinity) to -= (to - from - 1) % step;
    if (from >= 0 && to > from) return lazy(everyNth(input, from, to, step));
    items = between(input, from, to);
  } else {
    const after = (index: number): number => index + 1 || Infinity;
    const [from, to] = [typeof stop === 'number' ? after(stop) : 0, after(start ?? -1)];
    items = reverseOf(from === 0 && to === Infinity ? input : between(input, from, to));
  }
  return lazy(
    Math.abs(step) === 1 ? items : through(items, new SliceStep(0, Infinity, Math.abs(step))),
  );
}
