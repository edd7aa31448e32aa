import { checkLength, checkOptions } from '../errors/checks.ts';
import { isMap, isSet, isUrl } from '../values/built-ins.ts';
import { isObject } from '../values/value-kinds.ts';
import { Copier, deepCopy, shallowCopy } from './copier.ts';
import { hasPrivateFields } from './private-fields.ts';

/** Whether a function goes below the first level. */
export interface DeepOptions {
  /** Act at every depth. The default is `false`. */
  deep?: boolean | undefined;
}

function copyOrRefuse(value: object): object {
  const copy = shallowCopy(value);
  const isRebuilt =
    isUrl(value) ||
    isMap(value) ||
    isSet(value) ||
    typeof (value as { clone?: unknown }).clone === 'function';
  if (isRebuilt || copy === value || !hasPrivateFields(value)) return copy;
  throw new TypeError(
    `filled: cannot copy the #private fields of ${value.constructor.name}; give it a clone method, or make each item with Array.from`,
  );
}

class InstanceCopier extends Copier {
  protected override copyTop(value: object): object {
    return copyOrRefuse(value);
  }
}

/**
 * An array of `n` independent copies of a value, where `Array.fill` would repeat one object. An
 * instance is copied by its `clone` method, or else by its own properties. A function, and a built-in
 * that cannot be copied such as a promise, is repeated as it is.
 *
 * Memory: the `n` copies.
 *
 * @throws {TypeError} For an instance that has `#private` fields and no `clone` method.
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
  checkLength('filled', 'n', n);
  checkOptions('filled', options);
  return Array.from({ length: n }, () =>
    options.deep
      ? deepCopy(value, new InstanceCopier())
      : isObject(value)
        ? (copyOrRefuse(value) as T)
        : value,
  );
}
