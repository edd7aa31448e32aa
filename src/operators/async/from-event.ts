import { onAbort } from '../../engine/on-abort.ts';
import { ChannelCursor } from '../../engine/shapes/channel-cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { checkOptionalSignal, type SignalOptions } from '../../errors/check-signal.ts';
import { badArgument, checkChoice, checkLimit, checkOptions } from '../../errors/checks.ts';
import { TooLongError } from '../../errors/error-classes.ts';

/** An `EventTarget`, or anything that takes listeners as one does. */
export interface EventTargetLike {
  /** Adds a listener. */
  addEventListener(name: string, listener: (event: unknown) => void): unknown;
  /** Removes it. */
  removeEventListener(name: string, listener: (event: unknown) => void): unknown;
}

/** An `EventEmitter`, or anything that takes listeners as one does. */
export interface EventEmitterLike {
  /** Adds a listener. */
  on(name: string | symbol, listener: (...args: unknown[]) => void): unknown;
  /** Removes it. */
  off(name: string | symbol, listener: (...args: unknown[]) => void): unknown;
}

/** Options of `fromEvent`. */
export interface FromEventOptions extends SignalOptions {
  /** How many unread events are kept: 100,000 by default. */
  capacity?: number | undefined;
  /** What one more does: ends the iterator with a `TooLongError` (the default), or drops an event. */
  overflow?: 'error' | 'dropOldest' | 'dropNewest' | undefined;
  /** The event that ends the iterator, such as `'close'`. */
  until?: string | symbol | undefined;
}

/** The event that the target's handler property for `Name` takes, or else `Event`. */
export type EventOf<Target, Name extends string> = 0 extends 1 & Target
  ? Event
  : Target extends Record<`on${Name}`, ((event: infer E extends Event) => unknown) | null>
    ? string extends Name
      ? Event
      : E
    : Event;

type Listener = (...args: unknown[]) => void;
type Target = Partial<Record<keyof EventTargetLike | keyof EventEmitterLike, unknown>>;

const isEmitter = (target: Target | undefined): target is EventEmitterLike =>
  typeof target?.on === 'function' && typeof target.off === 'function';

class EventCursor<T> extends ChannelCursor<T> {
  readonly removers: (() => unknown)[] = [];

  listen(target: EventTargetLike | EventEmitterLike, name: string | symbol, fn: Listener): void {
    if (isEmitter(target)) {
      target.on(name, fn);
      this.removers.push(() => target.off(name, fn));
    } else {
      target.addEventListener(name as string, fn);
      this.removers.push(() => target.removeEventListener(name as string, fn));
    }
  }

  override end(failure?: { error: unknown }): void {
    super.end(failure);
    for (const remove of this.removers.splice(0)) remove();
  }
}

function checkName(param: string, value: unknown): void {
  if (typeof value !== 'string' && typeof value !== 'symbol') {
    throw badArgument('fromEvent', param, 'a string or a symbol', value);
  }
}

/**
 * Yields the events of an `EventTarget` or an `EventEmitter`. An emitter's event is its argument,
 * or the array of them if it has several. It listens from the call on, until it is closed.
 *
 * Events cannot be made to wait, so unread ones are kept, and `overflow` says what happens when
 * there are too many. An abort, an overflow or an emitter's `'error'` removes the listeners at once,
 * and is thrown after the events that came before it.
 *
 * Memory: up to `capacity` events.
 *
 * @throws TooLongError on an overflow; the signal's `reason`; an emitter's error.
 *
 * @tasks event emitter to async iterator, listen to events, websocket messages
 *
 * @example
 * ```ts
 * import { EventEmitter } from 'node:events';
 * import { fromEvent, toArray } from 'iterloom';
 *
 * const sensor = new EventEmitter();
 * const readings = fromEvent<number>(sensor, 'reading', {
 *   capacity: 2,
 *   overflow: 'dropOldest',
 *   until: 'close',
 * });
 * for (const n of [1, 2, 3]) sensor.emit('reading', n);
 * sensor.emit('close');
 * await toArray(readings); // => [2, 3]
 * ```
 */
export function fromEvent<T = unknown>(
  target: EventEmitterLike,
  name: string | symbol,
  options?: FromEventOptions,
): AsyncLazyIterator<T>;
/** An event with a handler property, such as `onclick`, has the type that the handler takes. */
export function fromEvent<Target extends EventTargetLike, Name extends string>(
  target: Target,
  name: Name,
  options?: FromEventOptions,
): AsyncLazyIterator<EventOf<Target, Name>>;
export function fromEvent<T = Event>(
  target: EventTargetLike,
  name: string,
  options?: FromEventOptions,
): AsyncLazyIterator<T>;
export function fromEvent(
  target: EventTargetLike | EventEmitterLike,
  name: string | symbol,
  options: FromEventOptions = {},
): AsyncLazyIterator<unknown> {
  if (
    !isEmitter(target) &&
    typeof (target as Target | undefined)?.addEventListener !== 'function'
  ) {
    throw badArgument('fromEvent', 'target', 'an EventTarget or an EventEmitter', target);
  }
  checkName('name', name);
  checkOptions('fromEvent', options);
  const { capacity = 100_000, overflow = 'error', until, signal } = options;
  checkLimit('fromEvent', 'capacity', capacity, 1);
  checkChoice('fromEvent', 'overflow', overflow, ['error', 'dropOldest', 'dropNewest']);
  if (until !== undefined) checkName('until', until);
  checkOptionalSignal('fromEvent', signal);

  const cursor = new EventCursor(capacity);
  const fail = (error: unknown): void => cursor.end({ error });
  cursor.listen(target, name, (...args) => {
    const event = args.length > 1 ? args : args[0];
    if (cursor.trySend(event) || cursor.hasEnded || overflow === 'dropNewest') return;
    if (overflow === 'error') {
      return fail(new TooLongError(`fromEvent: more than ${capacity} unread events; see overflow`));
    }
    cursor.items.shift();
    cursor.trySend(event);
  });
  if (until !== undefined) cursor.listen(target, until, () => cursor.end());
  if (isEmitter(target) && name !== 'error') cursor.listen(target, 'error', fail);
  if (signal) cursor.removers.push(onAbort(signal, () => fail(signal.reason)));
  if (signal?.aborted) fail(signal.reason);
  return asyncLazy(cursor);
}
