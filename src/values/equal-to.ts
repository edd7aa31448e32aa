import { deepEqual, sameValueZero } from './equality.ts';
import { isObject } from './value-kinds.ts';

/** A test of whether an item equals `value`, by content if `byValue` and else as a Set would. */
export function equalTo(value: unknown, byValue: boolean): (item: unknown) => boolean {
  if (byValue && isObject(value)) return (item) => deepEqual(item, value);
  if (Number.isNaN(value)) return Number.isNaN;
  // Numbers get a test of their own, which the runtime then never sees with another type.
  if (typeof value === 'number') return (item) => typeof item === 'number' && item === value;
  return (item) => item === value;
}

/** `deepEqual`, with the test of primitives apart. @fusible */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return typeof a === 'object' ? deepEqual(a, b) : a !== a && b !== b;
}

/** The test of whether two keys are equal. */
export function sameness(byValue: boolean): (a: unknown, b: unknown) => boolean {
  return byValue ? isSameValue : sameValueZero;
}
