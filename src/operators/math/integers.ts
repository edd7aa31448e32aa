import { badArgument } from '../../errors/checks.ts';
import { safeNumber } from '../../values/exact-integers.ts';

/** Checks an integer argument, which may be a number or a bigint. */
export function toBigInt(name: string, param: string, value: unknown, min = -Infinity): bigint {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (isInteger && (value as number) >= min) return BigInt(value as number);
  const expected = isInteger ? `at least ${min}` : 'a safe integer or a bigint';
  throw badArgument(
    name,
    param,
    expected,
    value,
    isInteger || typeof value === 'number' ? RangeError : TypeError,
  );
}

/** A result in the type of the argument. */
export function answer(name: string, argument: unknown, result: bigint): number | bigint {
  return typeof argument === 'bigint' ? result : safeNumber(name, result, 'a bigint');
}
