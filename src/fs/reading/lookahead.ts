import type { Cursor } from '../../engine/cursor.ts';
import { isSignal, WAIT } from '../../engine/signals.ts';

/** Holds the bytes that have come from a source and have not been read yet. */
export class Lookahead {
  position = 0;
  private readonly source: Cursor<Uint8Array>;
  /** The unread bytes are those from `start` up to `end`. */
  private buffer = Buffer.alloc(0);
  private start = 0;
  private end = 0;

  constructor(source: Cursor<Uint8Array>) {
    this.source = source;
  }

  get size(): number {
    return this.end - this.start;
  }

  /** Reads until it holds `n` bytes or the source has ended. */
  fill(n: number): typeof WAIT | undefined {
    while (this.size < n) {
      const block = this.source.pull();
      if (isSignal(block)) return block === WAIT ? WAIT : undefined;
      this.append(block);
    }
    return undefined;
  }

  peek(n: number): Buffer {
    return Buffer.from(this.buffer.subarray(this.start, Math.min(this.start + n, this.end)));
  }

  read(n: number): Buffer {
    const bytes = this.peek(n);
    this.start += bytes.length;
    this.position += bytes.length;
    return bytes;
  }

  private append(block: Uint8Array): void {
    if (this.end + block.length > this.buffer.length) {
      // Room in proportion to what is held keeps both a long read and many short peeks linear.
      const buffer = Buffer.allocUnsafe(this.size * 2 + block.length);
      this.end = this.buffer.copy(buffer, 0, this.start, this.end);
      this.start = 0;
      this.buffer = buffer;
    }
    this.buffer.set(block, this.end);
    this.end += block.length;
  }
}
