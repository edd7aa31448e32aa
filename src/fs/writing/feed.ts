import type { Cursor } from '../../engine/cursor.ts';
import { closeQuietly, Driver, runSync } from '../../engine/driver.ts';
import { tryOpen } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Source } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';
import type { TextFormat } from '../../formats/text-format.ts';
import { abortable } from '../../text/abortable.ts';
import { type ByteChunk, isChunk } from '../../text/chunks.ts';
import { withLineEnds } from '../../text/line-sources.ts';
import { awaiting, orUndo, step, type Steps } from '../steps.ts';
import type { Encoder } from '../../text/encoder.ts';

/** What can be written: text, bytes, or a sync or async source of them, such as a stream. */
export type WriteData = ByteChunk | Source<ByteChunk>;

interface FeedOptions {
  signal?: AbortSignal | undefined;
  /** Turns an item into a chunk. */
  format?: TextFormat | undefined;
}

/** The data of one write, read a batch at a time. */
export class Feed {
  /** May be replaced until the first `fill`, once the output has shown what it needs. */
  format: TextFormat | undefined;
  readonly #cursor: Cursor<unknown>;
  readonly #driver: Driver;
  #early: Promise<Pulled<unknown>> | undefined;
  #index = 0;
  #hasStarted = false;

  constructor(name: string, data: unknown, options: FeedOptions = {}) {
    const source = tryOpen(isChunk(data) ? [data] : data);
    if (!source) {
      const expected = options.format
        ? 'an iterable or async iterable'
        : 'text, bytes or a source of them';
      throw badArgument(name, 'data', expected, data);
    }
    const cursor = abortable(name, options.format ? source : withLineEnds(source), options.signal);
    this.#cursor = cursor;
    this.#driver = new Driver(cursor);
    this.format = options.format;
    if (cursor.isAsync && 'on' in (data as object)) {
      // A stream does not wait for the file to open: unheard, it drops data or crashes the process.
      this.#early = this.#driver.request(() => cursor.pull());
      this.#early.catch(() => undefined);
    }
  }

  /** Runs `work`, and closes the source if that fails before reaching its end. */
  during<R>(work: Steps<R>): Steps<R> {
    const close = (): unknown => closeQuietly(this.#cursor);
    return orUndo(work, () => step(close, close));
  }

  /** Waits for the first item, which `fill` still gets afterwards. It gives `DONE` if there is none. */
  peek(): Steps<Pulled<unknown>> {
    const cursor = this.#cursor;
    const pull = (): Pulled<unknown> => cursor.pull();
    return awaiting(
      () =>
        (this.#early ??= cursor.isAsync
          ? this.#driver.request(pull)
          : Promise.resolve(runSync(cursor, pull))),
    );
  }

  /**
   * Reads until `encoder` has a batch, and gives whether the source has ended. With `isEager`,
   * whatever has come counts as a batch once the source pauses.
   */
  fill(encoder: Encoder, isEager = false): Steps<boolean> {
    const { format } = this;
    if (format?.start && !this.#hasStarted) encoder.add(format.start());
    this.#hasStarted = true;
    const start = this.#index;
    let pause: NodeJS.Immediate | undefined;
    let hasPaused = false;
    const add = (item: unknown): boolean => {
      const index = this.#index++;
      return encoder.add(format ? format.item(item, index) : item);
    };
    const read = (): boolean | typeof WAIT => {
      for (;;) {
        const item = this.#cursor.pull();
        if (item === DONE) return true;
        if (item === WAIT) break;
        if (add(item)) return false;
      }
      if (isEager && this.#index > start) {
        pause ??= setImmediate(() => {
          hasPaused = true;
          this.#driver.resume();
        });
      }
      return hasPaused ? false : WAIT;
    };
    const readLater = async (): Promise<boolean> => {
      const early = this.#early;
      this.#early = undefined;
      if (early) {
        const item = await early;
        if (!isSignal(item) && add(item)) return false;
      }
      return this.#cursor.isAsync ? this.#driver.request(read) : runSync(this.#cursor, read);
    };
    return step(() => runSync(this.#cursor, read), readLater);
  }

  /** Hands every batch to `write`. */
  *drain(encoder: Encoder, write: (batch: Uint8Array, isLast: boolean) => Steps): Steps {
    for (let isLast = false; !isLast;) {
      isLast = yield* this.fill(encoder);
      yield* write(encoder.take(isLast), isLast);
    }
  }
}
