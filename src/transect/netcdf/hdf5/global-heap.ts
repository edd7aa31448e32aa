// HDF5 keeps strings and the links to dimensions in "global heaps". These have no checksum, and the
// library never returns from one whose sizes are damaged, so each is checked as it is read.
import { badFile } from '../netcdf-error.ts';

/** "GCOL" and the version. */
const SIGNATURE = [0x47, 0x43, 0x4f, 0x4c, 1];
/** The heap and each object in it start with 8 bytes and a size, padded to 8 more. */
const HEADER = 16;
const SMALLEST_HEAP = 4096;

/** How many bytes a size takes in a file, from the start of its superblock. */
export const sizeBytesIn = (superblock: Uint8Array): number =>
  superblock[superblock[8] < 2 ? 14 : 10];

/** The size in the header at `offset`. WebAssembly's sizes have 32 bits. */
function sizeAt(bytes: Uint8Array, offset: number, sizeBytes: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset + offset + 8, 4);
  return sizeBytes === 2 ? view.getUint16(0, true) : view.getUint32(0, true);
}

/** The size of the heap that the bytes start with, or 0 if they start with none. */
export function heapSize(bytes: Uint8Array, sizeBytes: number): number {
  if (bytes.length < HEADER || SIGNATURE.some((byte, i) => bytes[i] !== byte)) return 0;
  const size = sizeAt(bytes, 0, sizeBytes);
  return size >= SMALLEST_HEAP ? size : 0;
}

/** `start` is where in the file the heap is. */
export function checkHeap(heap: Uint8Array, start: number, sizeBytes: number): void {
  for (let object = HEADER; object + HEADER <= heap.length;) {
    // Object 0 is the free space, whose size includes its header.
    const isFree = heap[object] === 0 && heap[object + 1] === 0;
    const stated = sizeAt(heap, object, sizeBytes);
    const size = isFree ? stated : HEADER + Math.ceil(stated / 8) * 8;
    object += size;
    if (size < HEADER || object > heap.length) {
      throw badFile(`the file is corrupt: the heap at byte ${start} has an object of a bad size`);
    }
  }
}
