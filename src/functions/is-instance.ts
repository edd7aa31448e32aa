import { badArgument } from '../errors/checks.ts';
import { isInstanceOf } from '../errors/is-instance-of.ts';

/** A class, or `BigInt` or `Symbol`, which cannot be called with `new`. */
export type Class =
  (abstract new (...args: never[]) => unknown) | BigIntConstructor | SymbolConstructor;

/** The type of a class's instances, which for `String` and its like is the primitive. */
export type Instance<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ArrayConstructor
            ? unknown[]
            : C extends MapConstructor
              ? Map<unknown, unknown>
              : C extends ObjectConstructor
                ? object
                : C extends abstract new (...args: never[]) => infer T
                  ? T
                  : never;

/** The classes behind each guard that `isInstance` made, by which signatures are compared. */
export const classesOf = /* @__PURE__ */ new WeakMap<object, Class[]>();

const PRIMITIVES = /* @__PURE__ */ new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Symbol, 'symbol'],
]);

function belongsTo(value: unknown, Kind: Class): boolean {
  if (PRIMITIVES.has(Kind)) return typeof value === PRIMITIVES.get(Kind);
  if (Kind === Array) return Array.isArray(value);
  return Kind === Object ? Object(value) === value : isInstanceOf(value, Kind);
}

/** Whether every instance of `Kind` is one of `Base`. */
export function extendsClass(Kind: Class, Base: Class): boolean {
  if (Kind === Base) return true;
  if (PRIMITIVES.has(Kind) || PRIMITIVES.has(Base)) return false;
  return Base === Object || isInstanceOf(Kind.prototype, Base);
}

/**
 * A type guard for the instances of any of these classes. `String`, `Number`, `Boolean`, `BigInt`
 * and `Symbol` stand for their primitives, and `Object` for all that is no primitive.
 *
 * Memory: a list of the classes.
 *
 * @example
 * ```ts
 * import { isInstance } from 'iterloom/functions';
 *
 * [1, 'a', new Date(0), null].filter(isInstance(String, Date)); // => ['a', new Date(0)]
 * ```
 */
export function isInstance<C extends Class[]>(
  ...classes: C
): (value: unknown) => value is Instance<C[number]> {
  for (const Kind of classes as unknown[]) {
    if (typeof Kind !== 'function' || !Kind.prototype) {
      throw badArgument('isInstance', 'each argument', 'a class', Kind);
    }
  }
  const guard = (value: unknown): value is Instance<C[number]> =>
    classes.some((Kind) => belongsTo(value, Kind));
  classesOf.set(guard, classes);
  return guard;
}
