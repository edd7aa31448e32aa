/** How long closing waits for a read that is pending, and may never end, unless told otherwise. */
export const BRIEF_MS = 50;

/** The limit that a later stage has chosen for the close that is running on this stack. */
export let patience: number | undefined;

/** Runs `close` with a limit of `ms` on each pending read that it meets. */
export function withPatience<R>(ms: number | undefined, close: () => R): R {
  const outer = patience;
  patience = ms;
  try {
    return close();
  } finally {
    patience = outer;
  }
}

/**
 * Both the real `setTimeout`, saved before a test could fake it, and the current one. Whichever
 * fires first ends a wait, so closing works with and without fake timers.
 */
const CLOCKS = [{ setTimeout, clearTimeout }, globalThis];

/** Waits at most `ms` for `pending`, and once that has answered, for all of `closing`. */
export function awaitPatiently(
  pending: Promise<unknown>,
  closing: Promise<unknown>,
  ms = patience ?? BRIEF_MS,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let fail: (error: unknown) => void = reject;
    closing.then(resolve, (error: unknown) => fail(error));
    for (const { setTimeout, clearTimeout } of CLOCKS) {
      const timer = setTimeout(() => resolve((fail = warnOfLateFailure)), ms);
      const clear = (): void => clearTimeout(timer);
      Promise.race([pending, closing]).then(clear, clear);
    }
  });
}

/** Reports an error that nobody is left to catch. */
export function warnOfLateFailure(error: unknown): void {
  ((globalThis.process as typeof process | undefined)?.emitWarning ?? console.warn)(
    `iterloom: a closed source failed: ${(error as Error | undefined)?.stack ?? String(error)}`,
  );
}
