import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import { unlessAborted } from '../../engine/unless-aborted.ts';
import { checkOptionalSignal } from '../../errors/check-signal.ts';
import {
  badArgument,
  checkFunction,
  checkNumber,
  checkOptionalFunction,
  checkOptions,
} from '../../errors/checks.ts';
import { checkNamePart } from '../checks.ts';
import { ASYNC_DISPOSE_KEY, DISPOSE_KEY } from '../dispose-keys.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { FileQueues, type FileTurn } from '../queues/file-queues.ts';
import { about, awaitSteps, runSteps } from '../steps.ts';
import { type Claim, claim, clear, lockDirectory, vacate } from './lock-directory.ts';
import { LockTimeoutError } from './lock-timeout-error.ts';
import type { LockHolder } from './owner.ts';
import { warnOfUnchecked } from './warn-of-unchecked.ts';

/** Options of {@link lock} and {@link withLock}. */
export interface LockOptions {
  /** Milliseconds to wait; for ever by default. With 0, one try is made. */
  timeout?: number | undefined;
  /** The longest pause between tries, in milliseconds; 50 by default. */
  pollInterval?: number | undefined;
  /** Cancels the waiting. It has no effect on a lock that is held. */
  signal?: AbortSignal | undefined;
  /** What is added to the path to name the lock; `'.lock'` by default. */
  suffix?: string | undefined;
  /**
   * Asked about a holder whose life cannot be checked, as on another host.
   * `true` breaks its lock, so a wrong answer admits two. Without it, such a lock is never broken,
   * and waiting for it gives a process warning.
   */
  assumeDead?: ((holder: LockHolder) => boolean | PromiseLike<boolean>) | undefined;
}

/** A lock that is held. Disposing it releases it. */
export interface Lock extends Disposable, AsyncDisposable {
  /** The directory that stands for the lock. */
  readonly path: string;
  /** Lets the next one in. Rejects if the lock was removed from outside; may be repeated. */
  release(): Promise<void>;
}

/** Callers on this thread queue up, so that only the first of them polls. */
const queuesBySuffix = /* @__PURE__ */ new Map<string, FileQueues>();

function held(path: string, claimed: Claim, turn: FileTurn): Lock {
  let releasing: Promise<void> | undefined;
  const release = async (): Promise<void> => {
    if (releasing) return releasing;
    const first = awaitSteps(vacate(claimed)).finally(turn.end);
    releasing = first.catch(() => undefined);
    await first;
  };
  const releaseNow = (): void => {
    if (releasing) return;
    releasing = Promise.resolve();
    turn.end();
    runSteps(vacate(claimed));
  };
  return { path, release, [ASYNC_DISPOSE_KEY]: release, [DISPOSE_KEY]: releaseNow };
}

async function acquire(name: string, path: FilePath, options: LockOptions): Promise<Lock> {
  checkOptions(name, options);
  const { timeout = Infinity, pollInterval = 50, signal, suffix = '.lock', assumeDead } = options;
  if (timeout !== Infinity) checkNumber(name, 'timeout', timeout, 0);
  checkNumber(name, 'pollInterval', pollInterval, 1);
  checkNamePart(name, 'suffix', suffix);
  if (suffix === '') throw badArgument(name, 'suffix', 'more than nothing', suffix, RangeError);
  checkOptionalFunction(name, 'assumeDead', assumeDead);
  checkOptionalSignal(name, signal);
  const file = anchor(toPath(name, path));
  signal?.throwIfAborted();

  const deadline = performance.now() + timeout;
  const queues = queuesBySuffix.get(suffix) ?? new FileQueues();
  queuesBySuffix.set(suffix, queues);
  const turn = await queues.join(name, file);
  const directory = lockDirectory(turn.target, suffix);
  let hasWarned = false;
  let isFirst = !turn.ready;
  let wake: (() => void) | undefined;
  void turn.ready?.then(() => {
    isFirst = true;
    wake?.();
  });
  try {
    for (;;) {
      signal?.throwIfAborted();
      const left = deadline - performance.now();
      if (isFirst || left <= 0) {
        const obstacle = await awaitSteps(clear(directory, assumeDead));
        const claimed = !obstacle && (await awaitSteps(about(directory, claim(directory))));
        if (claimed) return held(directory, claimed, turn);
        if (left <= 0) {
          const { holder } = obstacle ?? (await awaitSteps(clear(directory))) ?? {};
          throw new LockTimeoutError(directory, holder);
        }
        if (obstacle?.isUnchecked && !assumeDead && !hasWarned) {
          hasWarned = true;
          warnOfUnchecked(directory, obstacle.holder);
        }
      }
      // Uneven pauses keep the waiters of several processes from moving in step.
      const pause = isFirst ? pollInterval * (0.5 + Math.random() / 2) : LONGEST_TIMER_MS;
      let timer: NodeJS.Timeout | undefined;
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
        timer = setTimeout(resolve, Math.min(pause, left, LONGEST_TIMER_MS));
      });
      await unlessAborted(woken, signal).finally(() => clearTimeout(timer));
    }
  } catch (error) {
    turn.end();
    throw error;
  }
}

/**
 * Takes a lock on a path, which need not exist, against other callers, threads and processes. A
 * holder that has died on this host is replaced, even in another container; one that lives never
 * is, however long it stalls. The lock is advisory and not reentrant.
 * docs/locking.md has the guarantee and the format.
 *
 * Memory: O(1).
 *
 * @throws LockTimeoutError, which names the holder; the signal's reason.
 *
 * @tasks lock file, mutex between processes, single instance
 *
 * @example
 * ```ts
 * import { lock } from 'iterloom/fs';
 *
 * {
 *   await using held = await lock('data.db', { timeout: 5000 });
 *   await lock('data.db', { timeout: 0 }); // throws LockTimeoutError
 * }
 * await using next = await lock('data.db', { timeout: 0 });
 * ```
 */
export function lock(path: FilePath, options: LockOptions = {}): Promise<Lock> {
  return acquire('lock', path, options);
}

/**
 * Runs `fn` under a {@link lock}, which is released however `fn` ends.
 *
 * Memory: O(1).
 *
 * @throws LockTimeoutError, which names the holder; the signal's reason; what `fn` throws.
 *
 * @tasks critical section
 *
 * @example
 * ```ts
 * import { readText, withLock, writeAtomic } from 'iterloom/fs';
 *
 * const increment = () =>
 *   withLock('count', async () => {
 *     const count = Number(await readText('count', { default: '0' })) + 1;
 *     await writeAtomic('count', String(count));
 *     return count;
 *   });
 * await Promise.all([increment(), increment()]); // => [1, 2]
 * ```
 */
export async function withLock<R>(
  path: FilePath,
  fn: () => R | PromiseLike<R>,
  options: LockOptions = {},
): Promise<R> {
  checkFunction('withLock', 'fn', fn);
  const taken = await acquire('withLock', path, options);
  let result: R;
  try {
    result = await fn();
  } catch (error) {
    await taken.release().catch(() => undefined);
    throw error;
  }
  await taken.release();
  return result;
}
