import type { Flow } from '../flow.ts';
import { awaiting, Step, type Steps } from '../steps.ts';
import { addTo, type Block, decodeBlock, emptyBlock, encodeBlock, type Order } from './block.ts';
import { sizeOf } from '../spilling/size-of.ts';
import { type Extent, SpillFile } from '../spilling/spill-file.ts';

/** A sorted sequence of blocks on disk. */
export interface Run {
  file: SpillFile;
  blocks: Extent[];
}

/** Large enough that a trip to the thread pool costs little beside the work on the block. */
const BLOCK_SIZE = 2 ** 17;

/** Merging gets this much memory at least, since a tiny share would cost many passes. */
const LEAST_MEMORY = 2 ** 20;

/** Writes runs to disk and reads them back. At most two files are open: one of each. */
export class RunStore {
  bytesWritten = 0;
  private readonly directory: string;
  private readonly order: Order;
  private readonly memory: number;
  private readonly blockSize: number;
  /** The most memory that one block takes. A single large item can put it past `blockSize`. */
  private largestBlock = 0;
  /** The last block is written while the next is put together. */
  private writing: Promise<void> | undefined;
  private output: SpillFile;
  private input: SpillFile | undefined;

  constructor(directory: string, order: Order, maxMemory: number) {
    this.directory = directory;
    this.order = order;
    this.memory = Math.max(maxMemory, LEAST_MEMORY);
    this.blockSize = Math.min(BLOCK_SIZE, this.memory / 64);
    this.output = new SpillFile('sortLarge', directory);
  }

  /** How many runs can be merged at once. Each has a block in memory, and the output as much. */
  get fanIn(): number {
    return Math.max(2, Math.floor(this.memory / (2 * this.largestBlock)));
  }

  /** Writes sorted items, however they are cut, as one run. */
  *write(sorted: Iterable<Block | Step>): Steps<Run> {
    const run: Run = { file: this.output, blocks: [] };
    let block = emptyBlock(this.order);
    let size = 0;
    for (const part of sorted) {
      if (part instanceof Step) {
        yield part;
        continue;
      }
      const { items, keys } = part;
      for (let at = 0; at < items.length; at++) {
        addTo(block, items[at], keys[at]);
        size += sizeOf(items[at]) + (keys === items ? 0 : sizeOf(keys[at]));
        if (size < this.blockSize) continue;
        yield* this.append(run, block, size);
        [block, size] = [emptyBlock(this.order), 0];
      }
    }
    if (size > 0) yield* this.append(run, block, size);
    yield* awaiting(() => this.writing);
    return run;
  }

  *read({ file, blocks }: Run): Flow<Block> {
    // Reading one block ahead lets the disk and the merge work at the same time.
    let ahead = file.read(blocks[0]);
    for (let next = 1; next <= blocks.length; next++) {
      const bytes = yield* awaiting(() => ahead);
      if (next < blocks.length) ahead = file.read(blocks[next]);
      yield decodeBlock(bytes, this.order);
    }
  }

  /** Starts another file for the runs to come, and frees the one whose runs have been merged. */
  *startPass(): Steps {
    yield* awaiting(() => this.input?.close());
    this.input = this.output;
    this.output = new SpillFile('sortLarge', this.directory);
  }

  close(): Promise<unknown> {
    return Promise.all([this.input?.close(), this.output.close()]);
  }

  private *append(run: Run, block: Block, size: number): Steps {
    const bytes = encodeBlock(block, this.order);
    yield* awaiting(() => this.writing);
    run.blocks.push({ start: run.file.size, length: bytes.length });
    this.writing = run.file.append(bytes);
    this.bytesWritten += bytes.length;
    this.largestBlock = Math.max(this.largestBlock, size);
  }
}
