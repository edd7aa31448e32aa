// HDF5 keeps strings and the links to dimensions in "global heaps". These have no checksum, and the
// library never returns from one whose sizes are damaged, so they are checked before it sees them.
import { badFile } from '../netcdf-error.ts';

/** "GCOL" and the version. */
const SIGNATURE = [0x47, 0x43, 0x4f, 0x4c, 1];
/** The heap and each object in it start with 8 bytes and a size, padded to 8 more. */
const HEADER = 16;
const SMALLEST_HEAP = 4096;

/** `superblock` is where the file's signature is. */
export function checkGlobalHeaps(bytes: Uint8Array, superblock: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const sizeBytes = bytes[superblock + (bytes[superblock + 8] < 2 ? 14 : 10)];
  // WebAssembly's sizes have 32 bits.
  const sizeAt = (header: number): number =>
    sizeBytes === 2 ? view.getUint16(header + 8, true) : view.getUint32(header + 8, true);

  let start = bytes.indexOf(SIGNATURE[0]);
  while (start >= 0 && start + HEADER <= bytes.length) {
    const end = start + sizeAt(start);
    // Values of a variable may spell the signature, but hardly with a size that fits.
    const isHeap =
      bytes[start + 1] === SIGNATURE[1] &&
      SIGNATURE.every((byte, i) => bytes[start + i] === byte) &&
      end - start >= SMALLEST_HEAP &&
      end <= bytes.length;
    for (let object = start + HEADER; isHeap && object + HEADER <= end;) {
      // Object 0 is the free space, whose size includes its header.
      const isFree = view.getUint16(object, true) === 0;
      const size = isFree ? sizeAt(object) : HEADER + Math.ceil(sizeAt(object) / 8) * 8;
      object += size;
      if (size < HEADER || object > end) {
        throw badFile(`the file is corrupt: the heap at byte ${start} has an object of a bad size`);
      }
    }
    start = bytes.indexOf(SIGNATURE[0], isHeap ? end : start + 1);
  }
}
