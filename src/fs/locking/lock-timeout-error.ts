import { LibraryError } from '../../errors/library-error.ts';
import { describeHolder, type LockHolder } from './owner.ts';

/**
 * A lock was still held when the time ran out.
 *
 * @example
 * ```ts
 * import { lock, LockTimeoutError } from 'iterloom/fs';
 *
 * await using held = await lock('data.db');
 * const error: unknown = await lock('data.db', { timeout: 0 }).catch((error: unknown) => error);
 * error instanceof LockTimeoutError && error.holder?.pid; // => process.pid
 * ```
 */
export class LockTimeoutError extends LibraryError {
  override readonly name = 'LockTimeoutError';
  readonly code = 'ETIMEDOUT';
  /** The directory that stands for the lock. */
  readonly path: string;
  /** `undefined` if the lock was changing hands, or is in a format that is not known. */
  readonly holder: LockHolder | undefined;

  constructor(path: string, holder?: LockHolder) {
    super(`lock: timed out waiting for '${path}', held by ${describeHolder(holder)}`);
    this.path = path;
    this.holder = holder;
  }

  /** @internal */
  override get iterloomClass(): string {
    return 'LockTimeoutError';
  }
}
