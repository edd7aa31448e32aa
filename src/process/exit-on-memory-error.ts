import { install, type InstalledCrashHandler } from './on-crash.ts';
import { orElse, printError } from './write-now.ts';

/** What a shell shows when V8 aborts for want of heap, so that one rule can catch both. */
const EXIT_STATUS = 134;
const MOST_ERRORS = 1000;

const CODES: unknown[] = [
  'ENOMEM',
  'ERR_MEMORY_ALLOCATION_FAILED',
  'ERR_WORKER_OUT_OF_MEMORY',
  'ERR_BUFFER_TOO_LARGE',
  'ERR_STRING_TOO_LONG',
];
/** The engine's own failures have no code, only a `RangeError`'s message. */
const MESSAGES =
  /allocation failed|(could not|cannot|failed to) allocate|out of memory|^invalid string length|^invalid typed array length: \d|maximum size exceeded/i;

function isMemoryError(error: unknown): boolean {
  const found = new Set([error]);
  for (const each of found) {
    const { name, message, code, cause, errors } = Object(each) as Record<string, unknown>;
    if (CODES.includes(code) || (name === 'RangeError' && MESSAGES.test(String(message))))
      return true;
    if (found.size > MOST_ERRORS) continue;
    found.add(cause);
    if (Array.isArray(errors)) for (const member of errors) found.add(member);
  }
  return false;
}

function exitIfMemoryError(error: unknown): void {
  if (!orElse(false, () => isMemoryError(error))) return;
  printError('Out of memory, so exiting at once:', error);
  process.exit(EXIT_STATUS);
}

/**
 * Makes an uncaught allocation failure, or an error caused by one, end the process with status 134
 * before any other crash handler can run or swallow it. When V8's own heap is exhausted, the process
 * aborts without running any JavaScript: that cannot be caught, here or anywhere.
 *
 * Memory: O(1).
 *
 * @throws Nothing. Any other kind of error is left alone.
 *
 * @example
 * ```ts
 * import { exitOnMemoryError } from 'iterloom/process';
 *
 * using hook = exitOnMemoryError();
 * ```
 */
export function exitOnMemoryError(): InstalledCrashHandler;
/** Ends the process now if `error` is an allocation failure: for a `catch` that takes everything. */
export function exitOnMemoryError(error: unknown): void;
export function exitOnMemoryError(...given: unknown[]): InstalledCrashHandler | void {
  if (given.length > 0) return exitIfMemoryError(given[0]);
  const handler = (error: unknown): void => exitIfMemoryError(error);
  return install({ handler, priority: Infinity, timeout: 0 });
}
