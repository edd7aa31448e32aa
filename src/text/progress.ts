import { checkOptionalFunction } from '../errors/checks.ts';

/** How far a reader has come. Both count the bytes as they are stored, before decompression. */
export interface ReadProgress {
  /** The bytes read so far. */
  bytesRead: number;
  /** The size of the input, or undefined if it is not known, as for a stream. */
  totalBytes: number | undefined;
}

/** The option of readers that reports their progress. */
export interface ReadProgressOptions {
  /** Is called after each block that is read. */
  onProgress?: ((progress: ReadProgress) => void) | undefined;
}

export function checkProgress(name: string, { onProgress }: ReadProgressOptions): void {
  checkOptionalFunction(name, 'onProgress', onProgress);
}

/** Gives a function that takes each block, and reports the running total. */
export function byteCounter(
  onProgress: ReadProgressOptions['onProgress'],
  totalBytes: number | undefined,
): (block: Uint8Array) => void {
  let bytesRead = 0;
  return (block) => onProgress?.({ bytesRead: (bytesRead += block.length), totalBytes });
}
