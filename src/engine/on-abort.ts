interface Audience {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const audiences = new WeakMap<AbortSignal, Audience>();

/**
 * Calls `callback` when `signal` aborts, and returns the function that cancels that. All callbacks
 * share one listener, since Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const audience = audiences.get(signal) ?? gather(signal);
  const { callbacks } = audience;
  if (callbacks.size === 0) signal.addEventListener('abort', audience.listener);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', audience.listener);
  };
}

function gather(signal: AbortSignal): Audience {
  const callbacks = new Set<() => void>();
  const audience = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
  audiences.set(signal, audience);
  return audience;
}

/** Like `onAbort`, but once the running code has returned, and in the async context of this call. */
export function afterAbort(signal: AbortSignal, callback: () => void): () => void {
  let cancel: (() => void) | undefined;
  void new Promise<void>((resolve) => (cancel = onAbort(signal, resolve))).then(callback);
  return cancel as () => void;
}
