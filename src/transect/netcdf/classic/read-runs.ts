import { type ByteSource, readBytes } from '../sources/byte-source.ts';

/** Skipping a gap costs a system call, or a request. Smaller gaps than these are read. */
const [SYNC_GAP, ASYNC_GAP] = [2 ** 12, 2 ** 15];
/** As many requests as a browser sends to one server at a time. */
const CONCURRENCY = 6;

/** Reads `length` bytes at each of the rising offsets, one run after another into `target`. */
export async function readRuns(
  source: ByteSource,
  offsets: Float64Array,
  length: number,
  target: Uint8Array,
): Promise<void> {
  const gap = source.isAsync ? ASYNC_GAP : SYNC_GAP;
  let next = 0;

  async function readNext(): Promise<void> {
    const first = next++;
    const start = offsets[first];
    const isNear = (run: number): boolean =>
      offsets[run] - offsets[run - 1] - length <= gap && offsets[run] - start < 2 ** 22;
    while (next < offsets.length && isNear(next)) next++;
    const end = next;
    const span = offsets[end - 1] + length - start;
    if (span === (end - first) * length) {
      return source.read(start, target.subarray(first * length, end * length));
    }
    const bytes = await readBytes(source, start, span);
    for (let run = first; run < end; run++) {
      const from = offsets[run] - start;
      target.set(bytes.subarray(from, from + length), run * length);
    }
  }

  const failures: unknown[] = [];
  const work = async (): Promise<void> => {
    while (next < offsets.length && failures.length === 0) {
      await readNext().catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: source.isAsync ? CONCURRENCY : 1 }, work));
  if (failures.length > 0) throw failures[0];
}
