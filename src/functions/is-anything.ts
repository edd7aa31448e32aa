/**
 * A guard that accepts every value, `undefined` and a missing argument included. In `overload` it
 * ranks below every other guard, so it makes a fallback wherever it is added.
 *
 * Memory: O(1).
 *
 * @throws Nothing.
 *
 * @example
 * ```ts
 * import { isAnything, overload } from 'iterloom/functions';
 *
 * const kind = overload([isAnything], () => 'other').overload([String], () => 'text');
 * [kind('a'), kind(null)]; // => ['text', 'other']
 * ```
 */
export const isAnything: (value: unknown) => boolean = () => true;
