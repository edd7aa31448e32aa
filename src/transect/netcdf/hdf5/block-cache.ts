import { type ByteSource, readBytes } from '../sources/byte-source.ts';

const BLOCK_BYTES = 2 ** 15;
/** 16 MiB are kept, and up to 1 MiB is read ahead. */
const [KEPT_BLOCKS, MAX_AHEAD] = [512, 32];

/** Says which blocks a read needs that have not been fetched. */
export class CacheMiss extends Error {
  readonly first: number;
  readonly end: number;

  constructor(first: number, end: number) {
    super();
    this.first = first;
    this.end = end;
  }
}

/** The fetched parts of an asynchronous source, which can be read without waiting. */
export class BlockCache {
  private readonly source: ByteSource;
  private readonly blocks = new Map<number, Uint8Array>();
  /** Where the last fetch ended, and how many blocks it took beyond those that were needed. */
  private lastEnd = -1;
  private ahead = 0;

  constructor(source: ByteSource) {
    this.source = source;
  }

  /** Throws a `CacheMiss` if a block is missing. */
  read(offset: number, target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const index = Math.floor((offset + done) / BLOCK_BYTES);
      const block = this.blocks.get(index);
      if (!block) throw new CacheMiss(index, Math.ceil((offset + target.length) / BLOCK_BYTES));
      const from = (offset + done) % BLOCK_BYTES;
      const part = block.subarray(from, from + target.length - done);
      target.set(part, done);
      done += part.length;
    }
  }

  /** While one miss follows on from another, more and more is read ahead. */
  async fetch({ first, end }: CacheMiss): Promise<void> {
    this.ahead = first === this.lastEnd ? Math.min(MAX_AHEAD, 2 * this.ahead + 1) : 0;
    this.lastEnd = end + this.ahead;
    const length = (this.lastEnd - first) * BLOCK_BYTES;
    const bytes = await readBytes(this.source, first * BLOCK_BYTES, length);
    for (let from = 0; from < bytes.length; from += BLOCK_BYTES) {
      this.blocks.set(first + from / BLOCK_BYTES, bytes.subarray(from, from + BLOCK_BYTES));
    }
  }

  /** Forgets the oldest blocks. Between two tries of one call, that could keep it from ending. */
  trim(): void {
    for (const index of this.blocks.keys()) {
      if (this.blocks.size <= KEPT_BLOCKS) return;
      this.blocks.delete(index);
    }
  }
}
