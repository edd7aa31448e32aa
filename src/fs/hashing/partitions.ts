import { deepEqual } from '../../values/equality.ts';
import type { Flow } from '../flow.ts';
import { Budget } from '../spilling/budget.ts';
import { decodeLists, encodeLists } from '../spilling/codec.ts';
import { isPrimitive, pack } from '../spilling/columns.ts';
import type { Extent, SpillFile } from '../spilling/spill-file.ts';
import { awaiting, type Steps } from '../steps.ts';
import { noRows, type Rows } from './rows.ts';
import type { Workspace } from './workspace.ts';

/** Each level of partitioning takes the next six bits of the hash. */
const BITS = 6;
export const PART_COUNT = 2 ** BITS;

/** The bounds on the bytes of rows that wait to be written. */
const MOST_BUFFERED = 2 ** 22;
const LEAST_BUFFERED = 2 ** 18;

interface Part {
  waiting: Rows;
  extents: Extent[];
  /** The hash that all of its rows have, or NaN if they differ, or undefined if it has none. */
  hash: number | undefined;
}

/** Rows in a temporary file, divided by their hashes. The rows of each part keep their order. */
export class Partitions {
  private readonly space: Workspace;
  private readonly shift: number;
  private readonly parts: Part[];
  private readonly bufferSize: number;
  private buffered: Budget;
  private file: SpillFile | undefined;
  private writing: Promise<void> | undefined;

  constructor(space: Workspace, level: number) {
    this.space = space;
    this.shift = level * BITS;
    this.parts = Array.from({ length: PART_COUNT }, () => ({
      waiting: noRows(),
      extents: [],
      hash: undefined,
    }));
    this.bufferSize = Math.max(Math.min(space.maxMemory / 2, MOST_BUFFERED), LEAST_BUFFERED);
    this.buffered = new Budget(this.bufferSize);
  }

  add(rows: Rows, at: number): void {
    const hash = rows.hashes[at];
    const part = this.parts[(hash >>> this.shift) & (PART_COUNT - 1)];
    const { waiting } = part;
    if (part.hash !== hash) part.hash = part.hash === undefined ? hash : NaN;
    waiting.items.push(rows.items[at]);
    waiting.keys.push(rows.keys[at]);
    waiting.hashes.push(hash);
    waiting.sizes.push(rows.sizes[at]);
    this.buffered.add(rows.sizes[at]);
  }

  *addAll(rows: Rows): Steps {
    for (let at = 0; at < rows.items.length; at++) this.add(rows, at);
    yield* this.writeIfFull();
  }

  *writeIfFull(): Steps {
    if (this.buffered.isSpent) yield* this.write();
  }

  /** Writes the rest, and gives the numbers of the parts that have rows. */
  *finish(): Steps<number[]> {
    yield* this.write();
    yield* awaiting(() => this.writing);
    const filled = [...this.parts.keys()].filter((index) => this.parts[index].hash !== undefined);
    this.space.runs += filled.length;
    return filled;
  }

  /** The hash of a part that no further partitioning could divide, or else undefined. */
  soleHash(index: number): number | undefined {
    const { hash } = this.parts[index];
    return Number.isNaN(hash) ? undefined : hash;
  }

  *read(index: number): Flow<Rows> {
    const { extents } = this.parts[index];
    const file = this.file as SpillFile;
    // Reading one block ahead lets the disk and the processor work at the same time.
    let ahead = extents.length > 0 ? file.read(extents[0]) : undefined;
    for (let next = 1; ahead; next++) {
      const pending: Promise<Uint8Array> = ahead;
      const bytes = yield* awaiting(() => pending);
      ahead = next < extents.length ? file.read(extents[next]) : undefined;
      const [items, keys, hashes, sizes] = decodeLists(bytes);
      yield { items, keys, hashes, sizes } as Rows;
    }
  }

  *close(): Steps {
    if (this.file) yield* this.space.release(this.file);
  }

  private *write(): Steps {
    const { space } = this;
    const blocks: Uint8Array[] = [];
    let start = this.file?.size ?? 0;
    for (const part of this.parts) {
      const { items, keys, hashes, sizes } = part.waiting;
      if (items.length === 0) continue;
      const block = encodeLists(space.name, [items, keys, hashes, sizes]);
      this.checkKeys(keys);
      part.extents.push({ start, length: block.length });
      part.waiting = noRows();
      start += block.length;
      blocks.push(block);
    }
    this.buffered = new Budget(this.bufferSize);
    if (blocks.length === 0) return;
    yield* awaiting(() => this.writing);
    const bytes = Buffer.concat(blocks);
    this.writing = (this.file ??= space.newFile()).append(bytes);
    space.bytesWritten += bytes.length;
  }

  /** A key that is compared by its identity, or by its class's rules, would not equal its copy. */
  private checkKeys(keys: unknown[]): void {
    const { name, byValue } = this.space;
    const unusual = keys.filter(
      (key) => !isPrimitive(key) && !(byValue && Array.isArray(key) && key.every(isPrimitive)),
    );
    if (unusual.length === 0) return;
    if (
      byValue &&
      (pack(unusual) || deepEqual(unusual, decodeLists(encodeLists(name, [unusual]))[0]))
    )
      return;
    throw new TypeError(
      `${name}: a key must be plain data to be stored in a temporary file, such as an id or an array of fields`,
    );
  }
}
