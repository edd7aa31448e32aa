import type { DefaultOptions } from '../../engine/types.ts';
import { TooShortError } from '../../errors/error-classes.ts';

/** The result of a function that found no item, and cannot do without one. */
export function orDefault<D>(name: string, options: DefaultOptions<D>): D {
  if ('default' in options) return options.default as D;
  throw new TooShortError(`${name}: expected an item, got none`);
}
