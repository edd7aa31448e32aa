import { checkNumber } from '../core/checks.ts';
import { ValueMap } from './value-map.ts';

/**
 * A `ValueMap` from items to how often they occur.
 *
 * @example
 * ```ts
 * import { Counter } from 'iterloom/collections';
 *
 * new Counter('banana').get('a'); // => 3
 * ```
 */
export class Counter<T> extends ValueMap<T, number> {
  constructor(items?: Iterable<T> | null) {
    super();
    if (items) for (const item of items) this.add(item);
  }

  /** The item's count, which is 0 for one never seen. */
  override get(item: T): number {
    return super.get(item) ?? 0;
  }

  /** Counts the item `count` more times. */
  add(item: T, count = 1): this {
    checkNumber('Counter.add', 'count', count);
    return this.set(item, this.get(item) + count);
  }
}
