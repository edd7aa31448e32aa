import { badArgument } from './checks.ts';

/** Options of the functions that can be cancelled. */
export interface SignalOptions {
  /** Cancels the work, which then fails with the signal's `reason`. */
  signal?: AbortSignal | undefined;
}

export function checkSignal(name: string, value: unknown): void {
  if (typeof (value as Partial<AbortSignal> | null | undefined)?.aborted !== 'boolean') {
    throw badArgument(name, 'signal', 'an AbortSignal', value);
  }
}

export function checkOptionalSignal(name: string, value: unknown): void {
  if (value !== undefined) checkSignal(name, value);
}
