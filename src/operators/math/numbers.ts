import { badArgument } from '../../errors/checks.ts';

/** Requires a number or a bigint, of the same type as `like`. Arithmetic reads alike for both. */
export function operand(name: string, value: unknown, like: unknown = value): number {
  if (typeof value === 'number' && typeof like === 'number') return value;
  if (typeof value === 'bigint' && typeof like === 'bigint') return value as unknown as number;
  throw badArgument(name, 'the values', 'all numbers or all bigints', value);
}

/** Checks that all the values are of the type of `like`, and gives the zero of that type. */
export function zeroFor(
  name: string,
  values: readonly unknown[],
  like: unknown = values[0],
): number {
  for (const value of values) operand(name, value, like);
  return (typeof like === 'bigint' ? 0n : 0) as number;
}
