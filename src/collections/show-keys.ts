import { printAs, standIn } from '../values/inspect.ts';

const KEYS = /* @__PURE__ */ Symbol('keys');

function keys(this: Map<unknown, unknown>): Set<unknown> {
  return new Set(this.keys());
}

/** Prints a map by its entries alone. */
export function inspectMap(this: Map<unknown, unknown>): Map<unknown, unknown> {
  const shown = standIn<Map<unknown, unknown>>(this, Map);
  shown.clear();
  for (const [key, value] of this) shown.set(key, value);
  return shown;
}

/**
 * For a map whose `get` answers for a missing key. Node's `deepStrictEqual` takes that answer for
 * an entry, but it compares own properties first, and this one stops it if the keys differ.
 */
export function showKeys(map: Map<unknown, unknown>): void {
  Object.defineProperty(map, KEYS, { get: keys, enumerable: true });
  printAs(map, inspectMap);
}
