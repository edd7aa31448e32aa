import { DISPOSE } from '../engine/protocol.ts';
import { LONGEST_TIMER_MS } from '../engine/timer.ts';
import { badArgument, checkFunction, checkNumber, checkOptions } from '../errors/checks.ts';
import { printError } from './write-now.ts';

/** What a handler is told beside the error. */
export interface CrashContext {
  /** Whether the error was thrown, or was the reason of a promise that no one handled. */
  readonly origin: 'uncaughtException' | 'unhandledRejection';
}

/** Gives `true`, or a promise of it, to swallow the error. Any other result passes it on. */
export type CrashHandler = (error: unknown, context: CrashContext) => unknown;

/** Options of {@link onCrash}. */
export interface OnCrashOptions {
  /** Higher runs first, and equal ones run in the order they were added. The default is 0. */
  priority?: number | undefined;
  /** Milliseconds to wait for a handler's promise. The default is 5000. */
  timeout?: number | undefined;
}

/** Something installed in the process, which `dispose()` or `using` removes. */
export interface ProcessHook extends Disposable {
  /** Removes it. A second call does nothing. */
  dispose(): void;
}

/** A handler that is already installed. Passing it to `onCrash` only sets its options anew. */
export type InstalledCrashHandler = CrashHandler & ProcessHook;

interface Registration extends Required<OnCrashOptions> {
  handler: CrashHandler;
}

interface Crash extends CrashContext {
  error: unknown;
}

const EVENTS = ['uncaughtException', 'unhandledRejection'];

const registrations = new Set<Registration>();
const readyMade = new WeakMap<CrashHandler, { registration: Registration; hook: ProcessHook }>();
/** The first is with the handlers; the rest came while one of those was being awaited. */
const crashes: Crash[] = [];
/** A rejection that `--unhandled-rejections=strict` has raised, and is about to announce again. */
let raised: { error: unknown } | undefined;

export const hookOf = (dispose: () => void): ProcessHook =>
  ({ dispose, [DISPOSE]: dispose }) as unknown as ProcessHook;

function onException(error: unknown, origin: CrashContext['origin']): void {
  raised = origin === 'unhandledRejection' ? { error } : undefined;
  enqueue({ error, origin });
}

function onRejection(error: unknown): void {
  const { code } = Object(raised?.error) as { code?: unknown };
  const isRepeat = raised && (raised.error === error || code === 'ERR_UNHANDLED_REJECTION');
  raised = undefined;
  if (!isRepeat) enqueue({ error, origin: 'unhandledRejection' });
}

function enqueue(crash: Crash): void {
  if (crashes.push(crash) === 1) void handleCrashes();
}

/** Runs however the process ends while a crash is open, so that none passes for a success. */
function onExit(code: number): void {
  for (const { error, origin } of crashes) {
    printError(origin === 'unhandledRejection' ? 'Unhandled rejection:' : 'Uncaught', error);
  }
  if (code === 0) process.exitCode = 1;
}

function within(timeout: number, result: PromiseLike<unknown>): Promise<unknown> {
  let timer: NodeJS.Timeout;
  return new Promise((resolve, reject) => {
    const expire = (): void => reject(new Error(`it did not finish within ${timeout} ms`));
    timer = setTimeout(expire, Math.min(timeout, LONGEST_TIMER_MS));
    result.then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

/** Awaits only a promise, so that with sync handlers no other code runs between crash and exit. */
async function handleCrashes(): Promise<void> {
  nextCrash: for (; crashes.length > 0; crashes.shift()) {
    const [{ error, origin }] = crashes;
    for (const registration of [...registrations].sort((a, b) => b.priority - a.priority || 0)) {
      if (!registrations.has(registration)) continue;
      const { handler, timeout } = registration;
      try {
        let result = handler(error, { origin });
        if (typeof (Object(result) as { then?: unknown }).then === 'function') {
          process.on('exit', onExit);
          const waiting = within(timeout, result as PromiseLike<unknown>);
          result = await waiting.finally(() => process.off('exit', onExit));
        }
        if (result === true) continue nextCrash;
      } catch (failure) {
        printError('A crash handler failed:', failure);
      }
    }
    // Listeners that others added after ours have yet to hear of it.
    const others = EVENTS.some((event) => process.listenerCount(event) > 1);
    if (others) await Promise.resolve();
    process.prependListener('exit', onExit);
    process.exit(1);
  }
}

export function checkCrashOptions(name: string, options: OnCrashOptions): Required<OnCrashOptions> {
  checkOptions(name, options);
  const { priority = 0, timeout = 5000 } = options;
  if (typeof priority !== 'number' || Number.isNaN(priority)) {
    throw badArgument(name, 'priority', 'a number', priority);
  }
  if (timeout !== Infinity) checkNumber(name, 'timeout', timeout, 0);
  return { priority, timeout };
}

function register(registration: Registration, release?: () => void): ProcessHook {
  if (registrations.add(registration).size === 1) {
    process.on('uncaughtException', onException).on('unhandledRejection', onRejection);
  }
  return hookOf(() => {
    if (!registrations.delete(registration)) return;
    release?.();
    if (registrations.size > 0) return;
    process.off('uncaughtException', onException).off('unhandledRejection', onRejection);
  });
}

/** Installs one of this library's handlers. `release` frees what it holds. */
export function install(registration: Registration, release?: () => void): InstalledCrashHandler {
  const { handler } = registration;
  const hook = register(registration, () => {
    readyMade.delete(handler);
    release?.();
  });
  readyMade.set(handler, { registration, hook });
  return Object.assign(handler, hook);
}

/**
 * Calls `handler` for each uncaught error and unhandled rejection. If it gives `true`, the error is
 * swallowed: later handlers do not run and the process goes on. If none does, the error is printed
 * and the process exits with status 1. A handler that fails is reported, and the next one runs.
 *
 * Memory: the handler, and the errors that arrive while an async handler is awaited.
 *
 * @tasks uncaught exception, unhandled rejection
 *
 * @example
 * ```ts
 * import { onCrash } from 'iterloom/process';
 *
 * // A reader that went away, as with `| head`, is no reason to crash.
 * using hook = onCrash((error) => (error as { code?: string } | null)?.code === 'EPIPE');
 * ```
 */
export function onCrash(handler: CrashHandler, options: OnCrashOptions = {}): ProcessHook {
  checkFunction('onCrash', 'handler', handler);
  const checked = checkCrashOptions('onCrash', options);
  const known = readyMade.get(handler);
  if (!known) return register({ handler, ...checked });
  const { registration, hook } = known;
  registration.priority = options.priority ?? registration.priority;
  registration.timeout = options.timeout ?? registration.timeout;
  return hook;
}
