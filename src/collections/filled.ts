import { checkInteger, checkOptions } from '../errors/checks.ts';
import { deepCopy, shallowCopy } from './copier.ts';

/** Whether a function goes below the first level. */
export interface DeepOptions {
  /** Act at every depth. The default is `false`. */
  deep?: boolean | undefined;
}

/**
 * An array of `n` independent copies of a value, where `Array.fill` would repeat one object. An
 * instance is copied by its `clone` method, or else by its public fields, so a class with
 * `#private` fields needs that method.
 *
 * @example
 * ```ts
 * import { filled } from 'iterloom/collections';
 *
 * const grid = filled([0, 0], 2);
 * grid[0][1] = 5;
 * grid; // => [[0, 5], [0, 0]]
 * ```
 */
export function filled<T>(value: T, n: number, options: DeepOptions = {}): T[] {
  checkInteger('filled', 'n', n);
  checkOptions('filled', options);
  return Array.from({ length: n }, () =>
    options.deep ? deepCopy(value, true) : shallowCopy(value),
  );
}
