import { onAbort } from './on-abort.ts';

/** Settles as `work` does, unless the signal aborts first. It leaves no listener behind. */
export async function unlessAborted<T>(work: T | PromiseLike<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  let stopListening: (() => void) | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason as unknown);
      Promise.resolve(work).then(resolve, reject);
      if (signal.aborted) abort();
      stopListening = onAbort(signal, abort);
    });
  } finally {
    stopListening?.();
  }
}
