import { badArgument } from './checks.ts';

/** Requires a sync iterable. */
export function checkIterable(name: string, param: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    throw badArgument(name, param, 'a sync iterable', value);
  }
}
