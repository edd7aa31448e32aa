import { open } from 'node:fs/promises';
import { SAMPLE_SIZE } from '../../text/detect-encoding.ts';

/** The first bytes of a regular file, which show its encoding and its compression, and its size. */
export async function readHead(
  name: string,
  path: string,
): Promise<{ head: Uint8Array; size: number }> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error(`${name}: ${path} is not a regular file`);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(SAMPLE_SIZE), 0, SAMPLE_SIZE, 0);
    return { head: buffer.subarray(0, bytesRead), size: stats.size };
  } finally {
    await file.close();
  }
}
