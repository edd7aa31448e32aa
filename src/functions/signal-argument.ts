import { Call } from '../operators/async/call.ts';
import { isPlainObject } from '../values/value-kinds.ts';

/** The signal that an argument is, or has as its `signal`. */
export function signalIn(argument: unknown): AbortSignal | undefined {
  const candidates = [argument, (argument as { signal?: unknown } | null | undefined)?.signal];
  return (candidates as (Partial<AbortSignal> | null | undefined)[]).find(
    (one): one is AbortSignal => typeof one?.aborted === 'boolean' && 'throwIfAborted' in one,
  );
}

/**
 * The arguments with a signal in the last place that `extra` aborts too. A signal that is there
 * already is joined with it, in a copy of its object. If there is none, `{ signal }` is added.
 */
export function withSignalArgument(args: unknown[], extra: AbortSignal): unknown[] {
  const last = args.at(-1);
  const own = signalIn(last);
  const signal = own ? AbortSignal.any([own, extra]) : extra;
  if (own && last === own) return args.with(-1, signal);
  if (last instanceof Call) return args.with(-1, new Call(last.index, signal));
  if (isPlainObject(last) && 'signal' in last) return args.with(-1, { ...last, signal });
  return [...args, { signal }];
}
