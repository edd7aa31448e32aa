import { constants } from 'node:os';
import { hookOf, type ProcessHook } from './on-crash.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const controllers = new Set<AbortController>();
let reason: Error | undefined;

function onSignal(signal: (typeof SIGNALS)[number]): void {
  const exitCode = 128 + constants.signals[signal];
  if (reason) process.exit(exitCode);
  const details = { name: 'AbortError', code: 'ABORT_ERR', signal, exitCode };
  const first = (reason = Object.assign(new Error(`the process received ${signal}`), details));
  for (const controller of [...controllers]) controller.abort(first);
}

/**
 * An `AbortSignal` that aborts on the first SIGINT or SIGTERM, which then no longer ends the
 * process, so that pipelines can close their files. A second signal exits, with status 130 or 143.
 * The reason is an `AbortError` with the `signal`'s name and that `exitCode`. It does not keep the
 * process alive, and once every such signal is disposed of, SIGINT and SIGTERM act as before.
 *
 * Memory: O(1).
 *
 * @tasks graceful shutdown, handle Ctrl-C, SIGTERM, SIGINT
 *
 * @example
 * ```ts
 * import { setTimeout } from 'node:timers/promises';
 * import { shutdownSignal } from 'iterloom/process';
 *
 * using signal = shutdownSignal();
 * await setTimeout(1, 'done', { signal }); // => 'done'
 * ```
 */
export function shutdownSignal(): AbortSignal & ProcessHook {
  const controller = new AbortController();
  if (controllers.add(controller).size === 1)
    for (const name of SIGNALS) process.on(name, onSignal);
  if (reason) controller.abort(reason);
  const dispose = (): void => {
    if (!controllers.delete(controller) || controllers.size > 0) return;
    for (const name of SIGNALS) process.off(name, onSignal);
    reason = undefined;
  };
  return Object.assign(controller.signal, hookOf(dispose));
}
