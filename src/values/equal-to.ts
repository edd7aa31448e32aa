import { deepEqual } from './equality.ts';
import { isObject } from './value-kinds.ts';

/** A test of whether an item equals `value`, by content if `byValue` and else as a Set would. */
export function equalTo(value: unknown, byValue: boolean): (item: unknown) => boolean {
  if (byValue && isObject(value)) return (item) => deepEqual(item, value);
  if (Number.isNaN(value)) return Number.isNaN;
  // Numbers get a test of their own, which the runtime then never sees with another type.
  if (typeof value === 'number') return (item) => typeof item === 'number' && item === value;
  return (item) => item === value;
}
