import { badArgument, checkFits } from './checks.ts';

/** Requires a sync iterable. */
export function checkIterable(name: string, param: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    throw badArgument(name, param, 'a sync iterable', value);
  }
}

/** A sync iterable argument as a new array. */
export function listOf<T>(name: string, param: string, items: Iterable<T>): T[] {
  checkIterable(name, param, items);
  checkFits(name, `the length of ${param}`, (items as { length?: number }).length ?? 0);
  return [...items];
}
