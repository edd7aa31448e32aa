/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Settles as `value` does, unless the signal aborts first. It leaves no listener behind. */
export async function unlessAborted(value: unknown, signal?: AbortSignal): Promise<unknown> {
  if (!signal) return value;
  let abort = (): void => undefined;
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal.reason as unknown);
      Promise.resolve(value).then(resolve, reject);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
    });
  } finally {
    signal.removeEventListener('abort', abort);
  }
}

/** Always takes a turn of the event loop, so that a timer can abort even an endless retry. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    do {
      const step = Math.min(ms, LONGEST_TIMER);
      await unlessAborted(new Promise((wake) => (timer = setTimeout(wake, step))), signal);
    } while ((ms -= LONGEST_TIMER) > 0);
  } finally {
    clearTimeout(timer);
  }
}

/** Stops the thread, which a browser's main thread does not allow. */
export function block(ms: number, error: unknown): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  } catch {
    throw new TypeError('retry: this thread cannot wait, so fn must be async', { cause: error });
  }
}
