import { badArgument } from '../../errors/checks.ts';
import { INSPECT } from '../../values/inspect.ts';

/** A list that is read with `at`, such as a `Deque` or a range. */
export interface Indexable<T> {
  /** The number of items. */
  readonly length: number;
  /** The item at an index. */
  at(index: number): T | undefined;
}

function refuse(): never {
  throw new TypeError('sequenceView: the view is read-only');
}

/** A read-only array whose length and items are looked up at each use. */
export function liveView<T>(
  sized: { readonly length: number },
  itemAt: (index: number) => T,
): readonly T[] {
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && `${Number(key) >>> 0}` === key && Number(key) < sized.length;
  const target = Object.defineProperty<T[]>([], INSPECT, {
    value: () => [...view],
    configurable: true,
  });
  const view: T[] = new Proxy(target, {
    get(_, key): unknown {
      if (key === 'length') return sized.length;
      return isIndex(key) ? itemAt(Number(key)) : Reflect.get(target, key);
    },
    has: (_, key) => isIndex(key) || key in target,
    ownKeys: () => [...Array.from(view.keys(), String), 'length'],
    getOwnPropertyDescriptor(_, key) {
      if (key === 'length') return { value: sized.length, writable: true };
      if (!isIndex(key)) return undefined;
      return { value: itemAt(Number(key)), enumerable: true, configurable: true };
    },
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    preventExtensions: refuse,
    setPrototypeOf: refuse,
  });
  return view;
}

/**
 * A read-only array that follows `sequence` as it changes, without copying it. The sequence may be
 * an array, a typed array, a string, or anything with `length` and `at`, such as a `Deque`.
 *
 * Memory: O(1).
 *
 * @throws TypeError on any attempt to change the view.
 *
 * @example
 * ```ts
 * import { sequenceView } from 'iterloom';
 *
 * const log = ['started'];
 * const view = sequenceView(log);
 * log.push('ready');
 * [view.length, view[0], view.at(-1)]; // => [2, 'started', 'ready']
 * (view as string[]).pop(); // throws TypeError
 * ```
 */
export function sequenceView<T>(sequence: ArrayLike<T> | Indexable<T>): readonly T[] {
  const list = sequence as (ArrayLike<T> & Partial<Indexable<T>>) | undefined;
  if (typeof list?.length !== 'number' || typeof list === 'function') {
    throw badArgument('sequenceView', 'sequence', 'a list with a length', sequence);
  }
  return liveView(list, (index) => (list.at ? (list.at(index) as T) : list[index]));
}
