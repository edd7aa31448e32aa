import { checkChoice, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';
import { immediate } from '../callbacks.ts';
import type { Cursor } from '../cursor.ts';
import type { KeyOptions } from '../types.ts';

/** A function's `key` and `equality` options, checked and with their defaults filled in. */
export interface Keying<T, K> {
  key: (item: T) => K;
  byValue: boolean;
}

export function keying<T, K>(
  name: string,
  options: KeyOptions<T, K>,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): Keying<T, K> {
  checkOptions(name, options);
  const { key, equality = 'value' } = options;
  checkOptionalFunction(name, 'key', key);
  checkChoice(name, 'equality', equality, ['value', 'identity']);
  return {
    key: (immediate(name, 'key', key, source) ?? identity) as (item: T) => K,
    byValue: equality === 'value',
  };
}
