/** Settles as `work` does, unless the signal aborts first. It leaves no listener behind. */
export async function unlessAborted<T>(work: T | PromiseLike<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  let abort = (): void => undefined;
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal.reason as unknown);
      Promise.resolve(work).then(resolve, reject);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
    });
  } finally {
    signal.removeEventListener('abort', abort);
  }
}
