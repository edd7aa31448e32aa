import { onAbort } from '../../engine/on-abort.ts';
import { startTimer } from '../../engine/timer.ts';
import { checkOptionalSignal, type SignalOptions } from '../../errors/check-signal.ts';
import { checkDuration, checkOptions } from '../../errors/checks.ts';

/**
 * Resolves after `ms` milliseconds, which may be more than `setTimeout` allows, or `Infinity`.
 * An abort clears the timer and rejects with the signal's `reason`.
 *
 * Memory: O(1).
 *
 * @tasks wait, delay, pause, wait some seconds
 *
 * @example
 * ```ts
 * import { sleep } from 'iterloom';
 *
 * await sleep(5); // => undefined
 * await sleep(60_000, { signal: AbortSignal.timeout(5) }); // throws TimeoutError
 * ```
 */
export function sleep(ms: number, options: SignalOptions = {}): Promise<void> {
  checkDuration('sleep', 'ms', ms);
  checkOptions('sleep', options);
  const { signal } = options;
  checkOptionalSignal('sleep', signal);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const cancel = startTimer(ms, () => {
      stopListening?.();
      resolve();
    });
    const abort = (): void => {
      cancel();
      stopListening?.();
      reject(signal?.reason as unknown);
    };
    const stopListening = signal && onAbort(signal, abort);
  });
}
