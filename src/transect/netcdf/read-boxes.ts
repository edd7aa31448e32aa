// Reads chosen indices of an array as a series of boxes. Each box lies within one tile of a few
// megabytes, which bounds the memory in use, and tiles are made of whole chunks, so that no chunk
// is decompressed twice.
import { product } from '../dataset.ts';
import type { Indices } from './selection.ts';

/** Without chunks, gaps in a row up to this size are read rather than skipped. */
const PAGE_BYTES = 4096;

/** An array as a file stores it. */
export interface Storage {
  /** How far it was written, which may be less than its dimensions. */
  shape: number[];
  /** The shape of the blocks that can only be read whole, if it has such. */
  chunks?: number[] | null;
  itemBytes: number;
  tileBytes: number;
  /** The items of a box, row-major. They need to stay valid only until the next call. */
  readBox(start: number[], count: number[]): Promise<Uint8Array>;
}

/** One side of a box, and the part of the result that comes from it. */
interface Side {
  start: number;
  count: number;
  /** The first position in the result, and how many there are. */
  position: number;
  length: number;
}

function tileOf({ shape, itemBytes, tileBytes }: Storage, chunks: number[]): number[] {
  const tile = chunks.map((size, axis) => Math.max(1, Math.min(size, shape[axis])));
  for (let axis = tile.length - 1; axis >= 0; axis--) {
    const times = Math.max(1, Math.floor(tileBytes / (product(tile) * itemBytes)));
    tile[axis] = Math.max(1, Math.min(shape[axis], tile[axis] * times));
  }
  return tile;
}

/** Rising indices share a side while they are in one tile and skip no whole chunk. */
function sidesOf(indices: Indices, written: number, chunk: number, tile: number): Side[] {
  const sides: Side[] = [];
  let side: Side | undefined;
  let reach = 0;
  for (let position = 0; position < indices.length; position++) {
    const index = indices.at(position);
    if (index >= written) side = undefined;
    else if (side && index >= side.start + side.count && index < reach) {
      side.count = index - side.start + 1;
      side.length++;
    } else sides.push((side = { start: index, count: 1, position, length: 1 }));
    if (side && (side.length === 1 || index >= reach - chunk)) {
      const [chunkEnd, tileEnd] = [chunk, tile].map((size) => index - (index % size) + size);
      reach = Math.min(chunkEnd + chunk, tileEnd);
    }
  }
  return sides;
}

function* combinations(lists: Side[][], chosen: Side[] = []): Generator<Side[]> {
  if (chosen.length === lists.length) yield chosen;
  else for (const side of lists[chosen.length]) yield* combinations(lists, [...chosen, side]);
}

const stridesOf = (shape: number[], itemBytes: number): number[] =>
  shape.map((_, axis) => itemBytes * product(shape.slice(axis + 1)));

function copyBox(
  box: Uint8Array,
  sides: Side[],
  indices: Indices[],
  itemBytes: number,
  result: Uint8Array,
): void {
  const boxStrides = stridesOf(
    sides.map(({ count }) => count),
    itemBytes,
  );
  const resultStrides = stridesOf(
    indices.map(({ length }) => length),
    itemBytes,
  );
  // Beyond this axis the box and the result are laid out alike.
  const last = sides.findLastIndex(
    ({ count, length }, axis) => count !== length || length !== indices[axis].length,
  );
  const move = (from: number, to: number, bytes: number): void => {
    if (bytes > 32) result.set(box.subarray(from, from + bytes), to);
    else for (let i = 0; i < bytes; i++) result[to + i] = box[from + i];
  };
  const copy = (axis: number, from: number, to: number): void => {
    const { start, count, position, length } = sides[axis];
    const stride = boxStrides[axis];
    to += position * resultStrides[axis];
    if (axis === last && count === length) return move(from, to, count * stride);
    for (let i = 0; i < length; i++, to += resultStrides[axis]) {
      const offset = from + (indices[axis].at(position + i) - start) * stride;
      if (axis === last) move(offset, to, stride);
      else copy(axis + 1, offset, to);
    }
  };
  if (last < 0) result.set(box);
  else copy(0, 0, 0);
}

/** Fills `result` with the items at the indices, and leaves it as it is where none was written. */
export async function readBoxes(
  storage: Storage,
  indices: Indices[],
  result: Uint8Array,
): Promise<void> {
  if (result.length === 0) return;
  const { shape, itemBytes } = storage;
  const chunks =
    storage.chunks ??
    shape.map((_, axis) => (axis === shape.length - 1 ? Math.ceil(PAGE_BYTES / itemBytes) : 1));
  const tile = tileOf(storage, chunks);
  const lists = indices.map((list, axis) => sidesOf(list, shape[axis], chunks[axis], tile[axis]));
  for (const sides of combinations(lists)) {
    const box = await storage.readBox(
      sides.map(({ start }) => start),
      sides.map(({ count }) => count),
    );
    copyBox(box, sides, indices, itemBytes, result);
  }
}
