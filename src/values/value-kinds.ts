import { isDate, isMap, isSet } from './built-ins.ts';

/**
 * The key of the method by which a class defines its own equality. Implement `hash` with it.
 *
 * @example
 * ```ts
 * import { equals, hash, unique } from 'iterloom';
 *
 * class Id {
 *   constructor(readonly value: number) {}
 *   [equals](other: unknown) {
 *     return other instanceof Id && other.value === this.value;
 *   }
 *   [hash]() {
 *     return this.value;
 *   }
 * }
 * [...unique([new Id(1), new Id(1)])].length; // => 1
 * ```
 */
export const equals: unique symbol = /* @__PURE__ */ Symbol.for('iterloom.equals');

/**
 * The key of the method that goes with `equals`. It returns any value that is equal for equal
 * instances, such as an array of their fields; the library hashes that.
 *
 * @example
 * ```ts
 * import { countBy, equals, hash } from 'iterloom';
 *
 * class Point {
 *   constructor(
 *     readonly x: number,
 *     readonly y: number,
 *   ) {}
 *   [equals](other: unknown) {
 *     return other instanceof Point && other.x === this.x && other.y === this.y;
 *   }
 *   [hash]() {
 *     return [this.x, this.y];
 *   }
 * }
 * countBy([new Point(1, 2), new Point(1, 2)]).get(new Point(1, 2)); // => 2
 * ```
 */
export const hash: unique symbol = /* @__PURE__ */ Symbol.for('iterloom.hash');

/** An object that defines its own equality. */
export interface Equatable {
  [equals](other: unknown): boolean;
  [hash](): unknown;
}

/** How an object is compared. An `opaque` one equals only itself. */
export type Kind = 'array' | 'record' | 'map' | 'set' | 'date' | 'typed' | 'custom' | 'opaque';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether this was made by `{}` or `Object.create(null)`, in any realm. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Whether this is an array that is compared item by item, as it has no `equals` of its own. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as Partial<Equatable>)[equals] === undefined;
}

export function kindOf(value: object): Kind {
  if (typeof (value as Partial<Equatable>)[equals] === 'function') return 'custom';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'record';
  if (ArrayBuffer.isView(value)) return 'length' in value ? 'typed' : 'opaque';
  if (isMap(value)) return 'map';
  if (isSet(value)) return 'set';
  return isDate(value) ? 'date' : 'opaque';
}
