import type { Transform } from 'node:stream';
import { awaiting, type Step, step } from '../steps.ts';

const OUTPUT_SIZE = 2 ** 18;

/** Go on without flushing: the same number in zlib, Brotli and zstd. */
const CONTINUE = 0;

/** A stream of `node:zlib`, and the parts behind it that can work without waiting. */
export interface ZlibStream extends Transform {
  readonly bytesWritten: number;
  _handle?: {
    writeSync?(flush: number, ...buffers: (Uint8Array | number)[]): void;
    onerror?: (message: string, errno: number, code?: string) => void;
  } | null;
  /** After a write: the room left in the output, and the bytes left of the input. */
  _writeState?: Uint32Array;
}

/** Yields output, and gives how many bytes of the input lie past the end of the compressed data. */
type Pumping = Generator<Uint8Array | Step, number, undefined>;

/**
 * Moves bytes through a zlib stream, with or without blocking. It holds a block of output at a time,
 * however much the input expands.
 */
export class ZlibPump {
  private readonly stream: ZlibStream;
  private readonly finishFlag: number;
  private readonly whole: (bytes: Uint8Array) => Uint8Array;
  private readonly held: Uint8Array[] = [];
  private isAsync: boolean | undefined;
  private output: Buffer | undefined;
  private wake: (() => void) | undefined;
  private readonly notify = (): void => this.wake?.();

  /** `whole` does the stream's job in one call, for a runtime that hides the stream's parts. */
  constructor(stream: ZlibStream, finishFlag: number, whole: (bytes: Uint8Array) => Uint8Array) {
    this.stream = stream.on('error', this.notify);
    this.finishFlag = finishFlag;
    this.whole = whole;
  }

  /** Whether it works on bytes as they come, and so can tell of those that it has no use for. */
  get isIncremental(): boolean {
    return this.held.length === 0;
  }

  /** Takes the next bytes, or without any, the end. A block lasts until the next is asked for. */
  *pump(bytes?: Uint8Array): Pumping {
    if (this.isAsync === undefined) {
      this.isAsync = yield* step(
        () => false,
        () => true,
      );
      if (this.isAsync) this.stream.on('readable', this.notify).on('end', this.notify);
    }
    return yield* this.isAsync ? this.pumpAsync(bytes) : this.pumpSync(bytes);
  }

  close(): void {
    this.stream.destroy();
  }

  private *pumpAsync(bytes?: Uint8Array): Pumping {
    const { stream } = this;
    const before = stream.bytesWritten;
    let isWritten = false as boolean;
    const onWritten = (): void => {
      isWritten = true;
      this.notify();
    };
    if (bytes) stream.write(bytes, onWritten);
    else if (!stream.readableEnded) stream.end();
    for (;;) {
      const block = stream.read() as Buffer | null;
      if (block) yield block;
      else if (stream.errored) throw stream.errored;
      else if (isWritten || stream.readableEnded) break;
      else yield* awaiting(() => new Promise<void>((resolve) => (this.wake = resolve)));
    }
    return bytes ? bytes.length - (stream.bytesWritten - before) : 0;
  }

  /** zlib has no public way to do part of a stream without waiting, so this calls its handle. */
  private *pumpSync(bytes?: Uint8Array): Pumping {
    const { stream } = this;
    const { _handle: handle, _writeState: state } = stream;
    if (!handle?.writeSync || !state) {
      if (bytes) this.held.push(Buffer.from(bytes));
      else yield this.whole(Buffer.concat(this.held));
      return 0;
    }
    const input = bytes ?? new Uint8Array();
    const flush = bytes ? CONTINUE : this.finishFlag;
    const output = (this.output ??= Buffer.allocUnsafeSlow(OUTPUT_SIZE));
    let failure: Error | undefined;
    // The stream's own handler would report it only later, in some runtimes.
    handle.onerror = (message, errno, code) =>
      (failure = Object.assign(new Error(message), { errno, code }));
    let left = input.length;
    for (let room = 0; room === 0;) {
      handle.writeSync(flush, input, input.length - left, left, output, 0, output.length);
      if (failure) throw failure;
      [room, left] = [state[0], state[1]];
      if (room < output.length) yield output.subarray(0, output.length - room);
    }
    return left;
  }
}
