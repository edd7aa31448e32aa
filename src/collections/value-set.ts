import { ValueIndex } from '../core/value-index.ts';
import { isObject } from '../core/value-kinds.ts';

/**
 * A `Set` whose members are compared by value, in O(1). Of equal members it keeps the first. A
 * member must not be changed while it is in the set.
 *
 * @example
 * ```ts
 * import { ValueSet } from 'iterloom/collections';
 *
 * const visited = new ValueSet([{ x: 0, y: 0 }]);
 * visited.tryAdd({ y: 0, x: 0 }); // => false
 * visited.tryAdd({ x: 1, y: 0 }); // => true
 * ```
 */
export class ValueSet<T> extends Set<T> {
  #objects: ValueIndex | undefined;

  constructor(values?: Iterable<T> | null) {
    super();
    if (values) for (const value of values) this.add(value);
  }

  override has(value: T): boolean {
    return isObject(value) ? this.#objects?.find(value) !== undefined : super.has(value);
  }

  override add(value: T): this {
    this.tryAdd(value);
    return this;
  }

  /** Adds the value, and tells whether it was new. */
  tryAdd(value: T): boolean {
    if (isObject(value) && (this.#objects ??= new ValueIndex()).findOrAdd(value)) return false;
    const { size } = this;
    return super.add(value).size > size;
  }

  override delete(value: T): boolean {
    const stored = isObject(value) && this.#objects?.remove(value);
    return super.delete(stored ? (stored as T) : value);
  }

  override clear(): void {
    this.#objects = undefined;
    super.clear();
  }
}
