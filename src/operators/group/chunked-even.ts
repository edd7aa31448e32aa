import { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

function takeFrom<T>(items: Ring<T>, count: number): T[] {
  const taken = new Array<T>(count);
  for (let i = 0; i < count; i++) taken[i] = items.shift();
  return taken;
}

/** Empties `items` into `count` arrays whose lengths differ by at most 1, the longer first. */
export function evenParts<T>(items: Ring<T>, count: number): T[][] {
  return Array.from({ length: count }, (_, i) =>
    takeFrom(items, Math.ceil(items.length / (count - i))),
  );
}

class EvenChunksStep<T> implements Stepper<T, T[]> {
  /** Full chunks that the end of the source may yet make shorter. */
  private readonly held = new Ring<T[]>();
  private chunk: T[] = [];

  constructor(private readonly n: number) {}

  step(item: T): T[] | typeof SKIP {
    const { held, n } = this;
    if (this.chunk.push(item) === n) {
      held.push(this.chunk);
      this.chunk = [];
    }
    const isSure = held.length * n + this.chunk.length > (n - 1) * (n - 1);
    return isSure ? held.shift() : SKIP;
  }

  rest(): T[][] {
    const items = new Ring<T>();
    for (const chunk of [...this.held.toArray(), this.chunk])
      for (const item of chunk) items.push(item);
    return evenParts(items, Math.ceil(items.length / this.n));
  }
}

/**
 * Yields as few arrays of at most `n` items as it can, with lengths that differ by at most 1.
 *
 * Memory: O(n²), since the last `n` − 1 chunks may each have to give up an item.
 *
 * @example
 * ```ts
 * import { chunkedEven } from 'iterloom';
 *
 * [...chunkedEven([1, 2, 3, 4, 5, 6, 7], 3)]; // => [[1, 2, 3], [4, 5], [6, 7]]
 * ```
 */
export function chunkedEven<S extends Source>(source: S, n: number): Lazy<S, Item<S>[]> {
  checkInteger('chunkedEven', 'n', n, 1);
  return lazy(through(open('chunkedEven', source), new EvenChunksStep(n)));
}
