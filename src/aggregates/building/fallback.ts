import type { DefaultOptions } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';
import type { SkipNullish } from './nullish.ts';

/** Checks the options, and returns what gives the result when there were too few items. */
export function fallback<D>(
  name: string,
  options: DefaultOptions<D>,
  least = 1,
): (count?: number) => D {
  checkOptions(name, options);
  return (count = 0) => {
    if ('default' in options || (options as Partial<SkipNullish>).nullish === 'skip')
      return options.default as D;
    throw new TooShortError(
      `${name}: expected ${least} or more items, got ${count}; pass a default option`,
    );
  };
}
