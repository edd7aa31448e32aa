import { type Closing, type Cursor, Stage } from '../engine/cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../engine/signals.ts';
import { Waiters } from '../engine/waiting.ts';
import { toBytes } from './chunks.ts';
import { concatBytes } from './codecs.ts';

const SIGNATURE = [0x1f, 0x8b, 8];

/** Browsers inflate all that they are given at once, which may be a thousand times as much. */
const PIECE_SIZE = 2 ** 14;

const ignore = (): void => undefined;

/**
 * Gives the bytes of chunks, and inflates them if they are gzip. It feeds the runtime's stream only
 * while it waits for output, since a pipe into Node's would read the whole input ahead.
 */
export class PlainBytes extends Stage<unknown, Uint8Array> {
  private readonly name: string;
  private readonly onChunk: (bytes: Uint8Array) => void;
  private readonly waiters = new Waiters();
  private isPlain = false;
  private unread: Uint8Array = new Uint8Array();
  private writer: WritableStreamDefaultWriter | undefined;
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private isWriting = false;
  /** Gives what the read under way has brought: a block, the end, an error, or nothing yet. */
  private outcome: (() => Pulled<Uint8Array>) | undefined;

  constructor(name: string, chunks: Cursor<unknown>, onChunk: (bytes: Uint8Array) => void) {
    super(chunks);
    this.name = name;
    this.onChunk = onChunk;
  }

  pull(): Pulled<Uint8Array> {
    if (this.isPlain) return this.nextChunk();
    while (!this.reader) {
      const chunk = this.nextChunk();
      if (chunk === WAIT) return WAIT;
      const head = isSignal(chunk) ? this.unread : concatBytes(this.unread, chunk);
      this.isPlain = chunk === DONE || SIGNATURE.some((byte, at) => byte !== (head[at] ?? byte));
      if (this.isPlain) return head.length > 0 ? head : DONE;
      this.unread = head.slice();
      if (head.length >= SIGNATURE.length) this.startInflating();
    }
    return this.inflate(this.reader);
  }

  protected override release(): Closing {
    this.reader?.cancel().catch(ignore);
    this.waiters.wake();
    return super.release();
  }

  private nextChunk(): Pulled<Uint8Array> {
    const chunk = this.source.pull();
    if (isSignal(chunk)) return chunk;
    const bytes = toBytes(this.name, chunk);
    this.onChunk(bytes);
    return bytes;
  }

  private startInflating(): void {
    if (!this.isAsync) {
      throw new TypeError(`${this.name}: gzip needs async input; pass new Blob([bytes])`);
    }
    const { readable, writable } = new DecompressionStream('gzip');
    this.reader = readable.getReader();
    this.writer = writable.getWriter();
  }

  private inflate(reader: ReadableStreamDefaultReader<Uint8Array>): Pulled<Uint8Array> {
    const block = this.outcome ? this.outcome() : this.startRead(reader);
    if (block === WAIT) {
      this.feed();
      return this.waiters.wait();
    }
    this.outcome = undefined;
    return block === DONE ? this.stop() : block;
  }

  private startRead(reader: ReadableStreamDefaultReader<Uint8Array>): typeof WAIT {
    const settle = (outcome: () => Pulled<Uint8Array>): void => {
      this.outcome = outcome;
      this.waiters.wake();
    };
    this.outcome = () => WAIT;
    reader.read().then(
      ({ value }) => settle(() => value ?? DONE),
      (cause: unknown) =>
        settle(() => {
          throw new Error(`${this.name}: the gzip data is damaged or cut short`, { cause });
        }),
    );
    return WAIT;
  }

  /** A failure to write is also one to read, and is reported there. */
  private feed(): void {
    const writer = this.writer as WritableStreamDefaultWriter;
    if (this.isWriting) return;
    const bytes = this.unread.length > 0 ? this.unread : this.nextChunk();
    if (bytes === WAIT) return;
    this.isWriting = true;
    if (isSignal(bytes)) return void writer.close().catch(ignore);
    this.unread = bytes.subarray(PIECE_SIZE);
    writer.write(bytes.slice(0, PIECE_SIZE)).then(() => {
      this.isWriting = false;
      this.waiters.wake();
    }, ignore);
  }
}
