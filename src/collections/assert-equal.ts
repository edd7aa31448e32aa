import { describe } from '../errors/checks.ts';
import { type Difference, type DifferenceReason, firstDifference } from './first-difference.ts';

const KEYS_SHOWN = 20;

function show(value: unknown): string {
  return value instanceof Date && !Number.isNaN(+value) ? value.toISOString() : describe(value);
}

function explain({ path, reason, actual, expected }: Difference): string {
  const keys = path
    .slice(-KEYS_SHOWN)
    .map((key) =>
      typeof key === 'string' && /^[a-z_$][\w$]{0,40}$/i.test(key) ? `.${key}` : `[${show(key)}]`,
    );
  const place = `value${path.length > KEYS_SHOWN ? '…' : ''}${keys.join('')}`;
  if (reason === 'missing') return `${place}: expected ${show(expected)}, which is missing`;
  if (reason === 'extra') return `${place}: got ${show(actual)}, which is extra`;
  if (reason !== 'length') return `${place}: expected ${show(expected)}, got ${show(actual)}`;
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
export class InequalityError extends Error implements Difference {
  override readonly name = 'InequalityError';
  declare readonly path: unknown[];
  declare readonly reason: DifferenceReason;
  declare readonly actual: unknown;
  declare readonly expected: unknown;

  constructor(difference: Difference, label?: string) {
    super(label ? `${label}: ${explain(difference)}` : explain(difference));
    Object.assign(this, difference);
  }
}

/**
 * Requires two values to be equal by value. A `label` goes before the error's message.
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
