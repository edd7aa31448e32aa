import type { Closing, Cursor } from '../../engine/cursor.ts';
import { closeQuietly, Driver } from '../../engine/driver.ts';
import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkInteger, checkLimit, checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';
import { abortable } from '../../text/abortable.ts';
import { ASYNC_DISPOSE_KEY } from '../dispose-keys.ts';
import { fileError } from '../file-errors.ts';
import { type Flow, FlowCursor } from '../flow.ts';
import { awaiting } from '../steps.ts';
import type { ByteOptions } from './blocks.ts';
import { type ByteInput, checkRange } from './byte-source.ts';
import { Lookahead } from './lookahead.ts';
import { byteSource } from './open-input.ts';

/** Reads one input in sequence. Calls are answered in call order, and disposal closes the input. */
export interface ByteReader extends AsyncDisposable {
  /** How many bytes have been read, not counting those that were only peeked at. */
  readonly position: number;
  /** The next `n` bytes, or without `n` all that are left. It gives fewer only at the end. */
  read(n?: number): Promise<Buffer>;
  /** The next `n` bytes. If there are fewer, it rejects with a `TooShortError` and leaves them unread. */
  readExactly(n: number): Promise<Buffer>;
  /** Like `read`, but leaves the bytes to be read again. */
  peek(n: number): Promise<Buffer>;
  /** The next `n` bytes as blocks, for a part too large for memory. The reader stays open. */
  take(n: number): AsyncLazyIterator<Buffer>;
  /** All that is left, as blocks, to hand to `lines` or `copyBytes`. Its end closes the reader. */
  rest(): AsyncLazyIterator<Buffer>;
  /** May be repeated. Reads that are waiting, and later ones, reject with the code `EBADF`. */
  close(): Promise<void>;
}

class Reader implements ByteReader {
  readonly #place: string;
  readonly #source: Cursor<Uint8Array>;
  readonly #driver: Driver;
  readonly #ahead: Lookahead;
  /** What every later call throws, so that a failure never looks like the end of the input. */
  #failure: { error: unknown } | undefined;

  constructor(source: Cursor<Uint8Array>, place: string) {
    this.#place = place;
    this.#source = source;
    this.#driver = new Driver(source);
    this.#ahead = new Lookahead(source);
  }

  get position(): number {
    return this.#ahead.position;
  }

  async read(n = Infinity): Promise<Buffer> {
    checkLimit('byteReader.read', 'n', n);
    return this.#having(n, () => this.#ahead.read(n));
  }

  async readExactly(n: number): Promise<Buffer> {
    checkInteger('byteReader.readExactly', 'n', n);
    const ahead = this.#ahead;
    // The error is given, not thrown, since a throw would close the reader.
    const result = await this.#having(n, () => {
      if (ahead.size >= n) return ahead.read(n);
      const where = `at byte ${ahead.position}, but only ${ahead.size} are left`;
      return new TooShortError(`${this.#place}: expected ${n} bytes ${where}`);
    });
    if (result instanceof TooShortError) throw result;
    return result;
  }

  async peek(n: number): Promise<Buffer> {
    checkInteger('byteReader.peek', 'n', n);
    return this.#having(n, () => this.#ahead.peek(n));
  }

  take(n: number): AsyncLazyIterator<Buffer> {
    checkInteger('byteReader.take', 'n', n);
    return this.#blocks(n, () => undefined);
  }

  rest(): AsyncLazyIterator<Buffer> {
    return this.#blocks(Infinity, () => this.close());
  }

  async close(): Promise<void> {
    this.#failure ??= { error: fileError('byteReader', 'EBADF', this.#place, 'is closed') };
    const source = this.#source;
    const closing = source.isClosed ? closeQuietly(source) : source.close();
    this.#driver.resume();
    await closing;
  }

  [ASYNC_DISPOSE_KEY](): Promise<void> {
    return this.close();
  }

  /** Calls `answer` in its turn, once there are `n` bytes or the input has ended. */
  #having<R>(n: number, answer: () => R, isCalledOff = () => false): Promise<R> {
    return this.#driver.request(() => {
      if (this.#failure) throw this.#failure.error;
      try {
        return (isCalledOff() ? undefined : this.#ahead.fill(n)) ?? answer();
      } catch (error) {
        this.#failure = { error };
        throw error;
      }
    });
  }

  #blocks(n: number, onEnd: () => Closing): AsyncLazyIterator<Buffer> {
    let left = n;
    // A read that is waiting when the blocks are closed must take no bytes from the next call.
    const next = (): Promise<Buffer> =>
      this.#having(
        1,
        () => this.#ahead.read(left),
        () => left === 0,
      );
    function* flow(): Flow<Buffer> {
      while (left > 0) {
        const block = yield* awaiting(next);
        if (block.length === 0) return;
        left -= block.length;
        yield block;
      }
    }
    const close = (): Closing => {
      left = 0;
      this.#driver.resume();
      return onEnd();
    };
    return lazy<AsyncSource, Buffer>(new FlowCursor({ isAsync: true, close }, flow()));
  }
}

/**
 * Reads a file or a stream piece by piece, as a binary format needs: each call goes on where the
 * last one stopped, and no byte is lost between them. A descriptor or handle is read from where it
 * is, unless `start` is given, and is left open at a position up to two blocks further on.
 *
 * Memory: two blocks, and up to three times the longest piece that is asked for.
 *
 * @throws TooShortError from `readExactly`; Node's errors, with their `code`; the signal's reason.
 *
 * @tasks parse a binary file
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { byteReader, lines } from 'iterloom/fs';
 *
 * await using reader = byteReader(Buffer.from('\x05helloone\ntwo\n'));
 * const [length = 0] = await reader.readExactly(1);
 * String(await reader.read(length)); // => 'hello'
 * String(await reader.peek(3)); // => 'one'
 * await toArray(lines(reader.rest())); // => ['one', 'two']
 * ```
 */
export function byteReader(input: ByteInput, options: ByteOptions = {}): ByteReader {
  const name = 'byteReader';
  checkOptions(name, options);
  checkRange(name, options);
  const source = byteSource(name, input);
  const blocks = new FlowCursor(source, source.read(options.start, options.end));
  return new Reader(abortable(name, blocks, options.signal), source.place);
}
