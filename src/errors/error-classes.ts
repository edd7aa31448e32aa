/**
 * A source had fewer items than the function needs.
 *
 * @example
 * ```ts
 * import { min, TooShortError } from 'iterloom';
 *
 * min([]); // throws TooShortError
 * new TooShortError('no rows').name; // => 'TooShortError'
 * ```
 */
export class TooShortError extends Error {
  override readonly name = 'TooShortError';
}

/**
 * A source had more items than the function allows.
 *
 * @example
 * ```ts
 * import { TooLongError } from 'iterloom';
 *
 * new TooLongError('two rows').name; // => 'TooLongError'
 * ```
 */
export class TooLongError extends Error {
  override readonly name = 'TooLongError';
}

/**
 * Sources, rows or chunks that must have one length did not.
 *
 * @example
 * ```ts
 * import { chunked, UnequalIterablesError } from 'iterloom';
 *
 * [...chunked([1, 2, 3], 2, { strict: true })]; // throws UnequalIterablesError
 * new UnequalIterablesError('ragged').name; // => 'UnequalIterablesError'
 * ```
 */
export class UnequalIterablesError extends Error {
  override readonly name = 'UnequalIterablesError';
}

/**
 * An item was sent to a channel that was closed, or whose reader had left.
 *
 * @example
 * ```ts
 * import { channel } from 'iterloom';
 *
 * const jobs = channel<string>();
 * jobs.close();
 * await jobs.send('late'); // throws ChannelClosedError
 * ```
 */
export class ChannelClosedError extends Error {
  override readonly name = 'ChannelClosedError';
}
