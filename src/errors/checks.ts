import { strictChecks } from './strict-checks.ts';

/** A short, safe rendering of any value for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return String(value);
  return Object.prototype.toString.call(value);
}

/** The error for an argument, worded as "take: n must be an integer ≥ 0, got -1". */
export function badArgument(
  name: string,
  param: string,
  expected: string,
  value: unknown,
  Kind: new (message: string) => Error = TypeError,
): Error {
  return new Kind(`${name}: ${param} must be ${expected}, got ${describe(value)}`);
}

export function checkFunction(name: string, param: string, value: unknown): void {
  if (typeof value !== 'function') throw badArgument(name, param, 'a function', value);
}

export function checkOptionalFunction(name: string, param: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, param, value);
}

/** Requires a safe integer of at least `min`; pass `-Infinity` for no bound. */
export function checkInteger(name: string, param: string, value: unknown, min = 0): void {
  if (Number.isSafeInteger(value) && (value as number) >= min) return;
  const expected = min > -Infinity ? `an integer of at least ${min}` : 'an integer';
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw badArgument(name, param, expected, value, Kind);
}

/** Like `checkInteger`, for a limit, which may also be `Infinity`. */
export function checkLimit(name: string, param: string, value: unknown, min = 0): void {
  if (value !== Infinity) checkInteger(name, param, value, min);
}

/** Requires a finite number of at least `min`. */
export function checkNumber(name: string, param: string, value: unknown, min = -Infinity): void {
  if (Number.isFinite(value) && (value as number) >= min) return;
  const expected = min > -Infinity ? `a finite number of at least ${min}` : 'a finite number';
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw badArgument(name, param, expected, value, Kind);
}

export function checkArray(name: string, param: string, value: unknown): void {
  if (!Array.isArray(value)) throw badArgument(name, param, 'an array', value);
}

export function checkChoice(
  name: string,
  param: string,
  value: unknown,
  choices: readonly string[],
): void {
  if (choices.includes(value as string)) return;
  const Kind = typeof value === 'string' ? RangeError : TypeError;
  throw badArgument(name, param, choices.map(describe).join(' or '), value, Kind);
}

/** Refuses a bare value where options belong, as in `unique(items, keyFunction)`. */
export function checkOptions(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw badArgument(name, 'options', 'an object', value);
  }
  strictChecks?.options(name, value);
}

/** Requires a number of milliseconds, which may be `Infinity`. */
export function checkDuration(name: string, param: string, value: unknown): void {
  if (value !== Infinity) checkNumber(name, param, value, 0);
}

/** Requires booleans, since a string such as `'false'` would count as true. */
export function checkFlags<T>(
  name: string,
  options: T,
  flags: readonly (keyof T & string)[],
): void {
  for (const flag of flags) {
    const value = options[flag];
    if (value === undefined || typeof value === 'boolean') continue;
    throw badArgument(name, flag, 'true or false', value);
  }
}

/** V8 ends the process, with no error to catch, when an array is filled past about this length. */
const MAX_ARRAY_LENGTH = 2 ** 27;

/** Requires that an array of this many items can exist. */
export function checkFits(name: string, param: string, length: number): void {
  if (length <= MAX_ARRAY_LENGTH) return;
  const expected = `at most ${MAX_ARRAY_LENGTH}, the length of the longest array`;
  throw badArgument(name, param, expected, length, RangeError);
}

/** Like `checkInteger`, for the length of an array that will be made. */
export function checkLength(name: string, param: string, value: unknown, min = 0): void {
  checkInteger(name, param, value, min);
  checkFits(name, param, value as number);
}
