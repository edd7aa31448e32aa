import zlib from 'node:zlib';
import { type Steps, twinStep } from '../steps.ts';

/** Deflate, with no name, no time and no system, so that equal data gives equal files. */
const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

/**
 * Makes one gzip member out of batches. Node has no sync form of its gzip stream, and some readers
 * stop after the first member, so each batch is deflated alone and ends on a byte, as in pigz.
 */
export class GzipWriter {
  #header = HEADER;
  #checksum = 0;
  #size = 0;

  *compress(batch: Uint8Array, isLast: boolean): Steps<Uint8Array> {
    const options = { finishFlush: isLast ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH };
    const deflated = yield* twinStep(
      () => zlib.deflateRawSync(batch, options),
      (done) => zlib.deflateRaw(batch, options, done),
    );
    if (batch.length > 0) this.#checksum = zlib.crc32(batch, this.#checksum);
    this.#size += batch.length;
    const parts = [Buffer.from(this.#header), deflated];
    this.#header = [];
    if (isLast) {
      const trailer = Buffer.alloc(8);
      trailer.writeUInt32LE(this.#checksum);
      trailer.writeUInt32LE(this.#size >>> 0, 4);
      parts.push(trailer);
    }
    return Buffer.concat(parts);
  }
}
