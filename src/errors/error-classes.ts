import { LibraryError } from './library-error.ts';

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
export class TooShortError extends LibraryError {
  override readonly name = 'TooShortError';

  /** @internal */
  override get iterloomClass(): string {
    return 'TooShortError';
  }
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
export class TooLongError extends LibraryError {
  override readonly name = 'TooLongError';

  /** @internal */
  override get iterloomClass(): string {
    return 'TooLongError';
  }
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
export class UnequalIterablesError extends LibraryError {
  override readonly name = 'UnequalIterablesError';

  /** @internal */
  override get iterloomClass(): string {
    return 'UnequalIterablesError';
  }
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
export class ChannelClosedError extends LibraryError {
  override readonly name = 'ChannelClosedError';

  /** @internal */
  override get iterloomClass(): string {
    return 'ChannelClosedError';
  }
}
