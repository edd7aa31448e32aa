/** A file that can be read at any offset. Readers ask only for bytes that lie within its size. */
export interface ByteSource {
  size: number;
  /** Fills `target` with the bytes from `offset` on. */
  read(offset: number, target: Uint8Array): void | Promise<void>;
  /** Whether `read` returns a promise. Such reads cost more, so they should be fewer and longer. */
  isAsync: boolean;
  close?(): void;
}

export const bytesSource = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  isAsync: false,
  read: (offset, target) => target.set(bytes.subarray(offset, offset + target.length)),
});

export const blobSource = (blob: Blob): ByteSource => ({
  size: blob.size,
  isAsync: true,
  async read(offset, target) {
    target.set(new Uint8Array(await blob.slice(offset, offset + target.length).arrayBuffer()));
  },
});

/** Up to `length` bytes: fewer at the end of the file. */
export async function readBytes(
  source: ByteSource,
  offset: number,
  length: number,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.size - offset)));
  if (bytes.length > 0) await source.read(offset, bytes);
  return bytes;
}
