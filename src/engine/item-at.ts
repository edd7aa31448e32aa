// V8 changes how it stores an array to suit the code that reads it. Where that code sees arrays of
// several kinds, an array of plain numbers would become one of boxed numbers, which is thrice the
// size and slows the user's own loops.

const LONG_ARRAY = 1000;

/** A read that has also met a name, and not only indexes, is never made to suit any array. */
const read = (items: ArrayLike<unknown>, key: number | 'length'): unknown => items[key];

/** `items[index]`, for code that sees arrays of every kind. */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  if (items.length <= LONG_ARRAY) return items[index];
  if (index % 64 === 0) read(items, 'length');
  return read(items, index) as T;
}

/**
 * What generated code calls in place of `itemAt`, as it sees the arrays of only one pipeline.
 *
 * @fusible
 */
export function plainItemAt<T>(items: ArrayLike<T>, index: number): T {
  return items[index];
}
