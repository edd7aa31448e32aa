export const LONG_ARRAY = 1000;

/**
 * `items[index]`, for code that sees arrays of every kind. There, V8 would turn an array of plain
 * numbers into one of boxed numbers, which is thrice the size and slows the user's own loops.
 *
 * @fusible
 */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  return items.length > LONG_ARRAY && Array.isArray(items)
    ? (Array.prototype.at.call(items, index) as T)
    : items[index];
}
