import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import { checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { Content, Decoded } from '../../text/content.ts';
import { LineCursor, MAX_LINE_LENGTH } from '../../text/line-cursor.ts';
import type { ReadProgressOptions } from '../../text/progress.ts';
import { textOfContent } from '../../text/text-input.ts';

/** A server-sent event, as it was received. */
export interface ServerEvent {
  /** The event's type, which is `'message'` if it names none. */
  event: string;
  /** Its lines of data, joined by line feeds. */
  data: string;
  /** The last ID that the stream has set, which is what `Last-Event-ID` sends back. */
  id: string | undefined;
  /** The last time that the stream has asked clients to wait before they reconnect, in milliseconds. */
  retry: number | undefined;
}

/** Options of {@link decodeEvents}. */
export interface DecodeEventsOptions extends ReadProgressOptions {
  /** The most UTF-16 code units that a line, or the data of an event, may have: 64 Mi by default. */
  maxLineLength?: number | undefined;
  /** Stops the reading: the next event asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

class EventCursor extends Stage<string, ServerEvent> {
  declare source: LineCursor;
  private readonly maxLength: number;
  private event = '';
  private data: string | undefined;
  private id: string | undefined;
  private retry: number | undefined;

  constructor(lines: LineCursor, maxLength: number) {
    super(lines);
    this.maxLength = maxLength;
  }

  pull(): Pulled<ServerEvent> {
    for (;;) {
      const line = this.source.pull();
      if (isSignal(line)) return line;
      if (line !== '') {
        this.readField(line);
        continue;
      }
      const { event, data, id, retry } = this;
      this.event = '';
      this.data = undefined;
      if (data !== undefined) return { event: event || 'message', data, id, retry };
    }
  }

  private readField(line: string): void {
    const colon = line.indexOf(':');
    const field = colon < 0 ? line : line.slice(0, colon);
    const value = colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1));
    if (field === 'data') this.addData(value);
    else if (field === 'event') this.event = value;
    else if (field === 'id' && !value.includes('\0')) this.id = value;
    else if (field === 'retry' && /^\d+$/.test(value)) this.retry = Number(value);
  }

  private addData(value: string): void {
    this.data = this.data === undefined ? value : `${this.data}\n${value}`;
    if (this.data.length <= this.maxLength) return;
    const { place, line } = this.source;
    const message = `${place}: line ${line}: the event is longer than maxLineLength (${this.maxLength})`;
    throw Object.assign(new RangeError(message), { line });
  }
}

/**
 * Yields the server-sent events of a `Response` or other content, as the WHATWG standard reads
 * them: the text is UTF-8, comments are skipped, and an event that the end of the input cuts short
 * is dropped. It does not reconnect.
 *
 * Memory: one chunk and one event.
 *
 * @throws An error with the `status` for a response that is not ok, and RangeError for an event
 * past `maxLineLength`.
 *
 * @tasks SSE, server-sent events, EventSource, stream LLM tokens
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { decodeEvents } from 'iterloom/formats';
 *
 * const [first] = await toArray(decodeEvents(new Response('id: 7\ndata: hello\n\n')));
 * first; // => { event: 'message', data: 'hello', id: '7', retry: undefined }
 * ```
 */
export function decodeEvents<Input extends Content>(
  input: Input,
  options: DecodeEventsOptions = {},
): Decoded<Input, ServerEvent> {
  const name = 'decodeEvents';
  checkOptions(name, options);
  const { onProgress, maxLineLength = MAX_LINE_LENGTH, signal } = options;
  const { bytes, decoder } = textOfContent(name, input, {
    onProgress,
    encoding: 'utf-8',
    invalid: 'replace',
  });
  const events = new EventCursor(
    new LineCursor(name, bytes, decoder, { maxLineLength }),
    maxLineLength,
  );
  return lazy(abortable(name, events, signal)) as Decoded<Input, ServerEvent>;
}
