import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { Alarm } from '../../engine/timer.ts';
import type { Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkInteger, checkOptions } from '../../errors/checks.ts';
import { type Block, BlockCursor, openItems } from '../block-cursor.ts';

/** A server-sent event that is to be sent. */
export interface ServerEventInit {
  /** The text, which may have several lines. Without it, the client only notes `id` and `retry`. */
  data?: string | undefined;
  /** The event's type. Without it, clients take it for `'message'`. */
  event?: string | undefined;
  /** What a client that reconnects sends back as `Last-Event-ID`. */
  id?: string | number | undefined;
  /** How long clients should wait before they reconnect, in milliseconds. */
  retry?: number | undefined;
}

/** Options of {@link encodeEvents}. */
export interface EncodeEventsOptions {
  /** Sends a comment whenever the source has been quiet for this many milliseconds. */
  keepAlive?: number | undefined;
}

const NAME = 'encodeEvents';

const QUIET: unique symbol = Symbol();

/** Yields `QUIET` between the items, each time that the source has kept it waiting for long. */
class Heartbeat extends Stage<unknown> {
  private readonly alarm = new Alarm();
  private readonly ms: number;

  constructor(source: Cursor<unknown>, ms: number) {
    super(source);
    this.ms = ms;
  }

  pull(): Pulled<unknown> {
    const item = this.source.pull();
    if (item === WAIT && !this.alarm.hasRung) return this.alarm.set(this.ms).wait();
    this.alarm.clear();
    return item === WAIT ? QUIET : item;
  }

  protected override release(): Closing {
    this.alarm.clear();
    return super.release();
  }
}

/** A line break would end the field and start another, and clients drop an ID with a NUL. */
function oneLine(field: string, value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'string' && !/[\r\n\0]/.test(value)) return `${field}: ${value}\n`;
  throw badArgument(NAME, field, 'text without a line break or a NUL', value);
}

function eventText(item: unknown): string {
  if (item === QUIET) return ':\n\n';
  const { data, event, id, retry } = (
    typeof item === 'string' ? { data: item } : Object(item)
  ) as ServerEventInit;
  if ((data ?? id ?? retry) === undefined) {
    throw badArgument(NAME, 'each event', 'text, or an object with data', item);
  }
  if (data !== undefined && typeof data !== 'string') {
    throw badArgument(NAME, 'data', 'text, such as JSON.stringify gives', data);
  }
  if (retry !== undefined) checkInteger(NAME, 'retry', retry);
  const fields =
    oneLine('event', event) +
    oneLine('id', typeof id === 'number' ? String(id) : id) +
    oneLine('retry', retry?.toString());
  // Half of a surrogate pair, as at the end of a token, is no reason to end a live stream.
  const lines = data?.replace(/\r\n?|\n/g, '\ndata: ').replace(/\p{Cs}/gu, '\ufffd');
  return lines === undefined ? `${fields}\n` : `${fields}data: ${lines}\n\n`;
}

/**
 * Yields the bytes of a `text/event-stream`, with an event for each string or object. Each is sent
 * as soon as the source waits. Line breaks in `data` become lines of data, and so cannot forge a
 * field or an event.
 *
 * Memory: one block, about 64 kB.
 *
 * @throws TypeError for `data` that is not text, and for a line break in `event` or `id`.
 *
 * @tasks send server-sent events
 *
 * @example
 * ```ts
 * import { toReadableStream } from 'iterloom';
 * import { encodeEvents } from 'iterloom/formats';
 *
 * const events = encodeEvents([{ event: 'tick', data: 'a\nb' }], { keepAlive: 15_000 });
 * await new Response(toReadableStream(events)).text(); // => 'event: tick\ndata: a\ndata: b\n\n'
 * ```
 */
export function encodeEvents<S extends Source<ServerEventInit | string>>(
  events: S,
  options: EncodeEventsOptions = {},
): Lazy<S, Block> {
  checkOptions(NAME, options);
  const { keepAlive } = options;
  if (keepAlive !== undefined && !(typeof keepAlive === 'number' && keepAlive > 0)) {
    throw badArgument(
      NAME,
      'keepAlive',
      'a positive number of milliseconds',
      keepAlive,
      RangeError,
    );
  }
  const items = openItems(NAME, events, 'events');
  const source = keepAlive && items.isAsync ? new Heartbeat(items, keepAlive) : items;
  return lazy(new BlockCursor(NAME, source, { item: eventText }, {}));
}
