import { badArgument, checkInteger, checkLimit } from './checks.ts';

/** Requires the arguments of Python's `items[start:stop:step]`. */
export function checkSlice(name: string, start: unknown, stop: unknown, step: unknown): void {
  checkLimit(name, 'start', start ?? 0, -Infinity);
  checkLimit(name, 'stop', stop ?? 0, -Infinity);
  checkInteger(name, 'step', step, -Infinity);
  if (step === 0) throw badArgument(name, 'step', 'other than 0', step, RangeError);
}
