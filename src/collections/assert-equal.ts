import { LibraryError } from '../errors/library-error.ts';
import { isObject, kindOf } from '../values/value-kinds.ts';
import { type Difference, type DifferenceReason, firstDifference } from './first-difference.ts';
import { preview } from './preview.ts';

const KEYS_SHOWN = 20;

/** Says what the previews of two values cannot, as they are the same. */
function hint(actual: unknown, expected: unknown): string {
  if (typeof actual === 'string' && typeof expected === 'string') {
    let index = 0;
    while (index < actual.length && actual[index] === expected[index]) index++;
    return `; from index ${index}, ${preview(expected.slice(index))} and ${preview(actual.slice(index))}`;
  }
  const isByIdentity = isObject(actual)
    ? kindOf(actual) === 'opaque'
    : typeof actual === 'function';
  return isByIdentity ? ', which is another instance, and these are compared by identity' : '';
}

function explain({ path, reason, actual, expected }: Difference): string {
  const keys = path
    .slice(-KEYS_SHOWN)
    .map((key) =>
      typeof key === 'string' && /^[a-z_$][\w$]{0,40}$/i.test(key)
        ? `.${key}`
        : `[${preview(key)}]`,
    );
  const place = `value${path.length > KEYS_SHOWN ? '…' : ''}${keys.join('')}`;
  if (reason === 'missing') return `${place}: expected ${preview(expected)}, which is missing`;
  if (reason === 'extra') return `${place}: got ${preview(actual)}, which is extra`;
  if (reason !== 'length') {
    const [got, wanted] = [preview(actual), preview(expected)];
    return `${place}: expected ${wanted}, got ${got}${got === wanted ? hint(actual, expected) : ''}`;
  }
  const [got, wanted] = [actual, expected] as unknown[][];
  return `${place}: expected a length of ${wanted.length}, got ${got.length}`;
}

/**
 * The error of `assertEqual`. It has the fields of the first `Difference`.
 *
 * @example
 * ```ts
 * import { InequalityError } from 'iterloom/collections';
 *
 * const error = new InequalityError({ path: ['a', 0], reason: 'value', actual: 1, expected: 2 });
 * error.message; // => 'value.a[0]: expected 2, got 1'
 * ```
 */
export class InequalityError extends LibraryError implements Difference {
  override readonly name = 'InequalityError';
  declare readonly path: unknown[];
  declare readonly reason: DifferenceReason;
  declare readonly actual: unknown;
  declare readonly expected: unknown;

  constructor(difference: Difference, label?: string) {
    super(label ? `${label}: ${explain(difference)}` : explain(difference));
    Object.assign(this, difference);
  }

  /** @internal */
  override get iterloomClass(): string {
    return 'InequalityError';
  }
}

/**
 * Requires two values to be equal by value. A `label` goes before the error's message.
 *
 * Memory: as for `firstDifference`.
 *
 * @throws {InequalityError} Which says where and how they first differ.
 * @example
 * ```ts
 * import { assertEqual } from 'iterloom/collections';
 *
 * assertEqual({ ids: new Set([1, 2]) }, { ids: new Set([2, 1]) });
 * assertEqual({ ids: [1] }, { ids: [1, 2] }); // throws InequalityError
 * ```
 */
export function assertEqual(actual: unknown, expected: unknown, label = 'assertEqual'): void {
  const difference = firstDifference(actual, expected);
  if (difference) throw new InequalityError(difference, label);
}
