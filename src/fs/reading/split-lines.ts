import { checkChoice, checkInteger, checkOptions } from '../../errors/checks.ts';
import { Decoder } from '../../text/decoder.ts';
import { codeUnits, SAMPLE_SIZE, unitWidth } from '../../text/detect-encoding.ts';
import { gather, resize } from '../byte-flows.ts';
import { storedFormat } from '../compression/formats.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { awaitAndClose, nextOf } from '../flow.ts';
import type { Steps } from '../steps.ts';
import type { ByteRange } from './byte-source.ts';
import { FileSource } from './file-source.ts';
import type { LinesOptions } from './lines.ts';

/** Options of `splitLines`. */
export type SplitLinesOptions = Pick<LinesOptions, 'encoding' | 'newline' | 'signal'>;

const SEARCH_SIZE = 2 ** 13;

/** The offset after the first line end at or past `from`, or else the end of the file. */
function* lineEnd(
  file: FileSource,
  from: number,
  size: number,
  encoding: string,
  newline: string,
): Steps<number> {
  const width = unitWidth(encoding);
  const flow = resize(file.read(from, size, SEARCH_SIZE), SEARCH_SIZE);
  let offset = from;
  let previous = 0;
  for (let block; (block = yield* nextOf(flow));) {
    for (const unit of width > 1 ? codeUnits(block, encoding) : block) {
      if (previous === 10 || (previous === 13 && unit !== 10 && newline === 'any')) return offset;
      previous = unit;
      offset += width;
    }
  }
  return size;
}

function* split(
  file: FileSource,
  n: number,
  decoder: Decoder,
  newline: string,
): Steps<ByteRange[]> {
  const refuse = (why: string): Error => new Error(`splitLines: ${file.place} ${why}`);
  if (!(yield* file.stat()).isFile()) throw refuse('is not a regular file');
  const head = yield* gather(file.read(0, SAMPLE_SIZE), SAMPLE_SIZE);
  const format = storedFormat(head, file.place);
  if (format) throw refuse(`is ${format}, which can only be read from its start; unzip it first`);
  const size = Number((yield* file.stat()).size);
  if (size < head.length) throw refuse('does not report its size');
  const encoding = decoder.inspect(head);
  const width = unitWidth(encoding);
  const ranges: ByteRange[] = [];
  for (let start = 0; start < size;) {
    // Sharing out what is left keeps the later parts even after a long line.
    const share = Math.ceil((size - start) / (n - ranges.length) / width) * width;
    const end = yield* lineEnd(file, start + share - width, size, encoding, newline);
    ranges.push({ start, end });
    start = end;
  }
  return ranges;
}

/**
 * Divides a file into `n` byte ranges of about one size, or fewer if it runs out of lines. Every
 * line is in exactly one range, which `lines(path, range)` reads. UTF-16 and UTF-32 work too.
 *
 * Memory: O(n). It reads only around the cuts.
 *
 * @throws Error for a compressed file, and for anything but a regular file.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { linesSync, splitLines } from 'iterloom/fs';
 *
 * writeFileSync('big.txt', 'one\ntwo\nthree\n');
 * const parts = await splitLines('big.txt', 2);
 * parts; // => [{ start: 0, end: 8 }, { start: 8, end: 14 }]
 * [...linesSync('big.txt', parts[1])]; // => ['three']
 * ```
 */
export async function splitLines(
  path: FilePath,
  n: number,
  options: SplitLinesOptions = {},
): Promise<ByteRange[]> {
  const name = 'splitLines';
  checkInteger(name, 'n', n, 1);
  checkOptions(name, options);
  const { newline = 'any' } = options;
  checkChoice(name, 'newline', newline, ['any', 'lf']);
  const decoder = new Decoder(name, options);
  const file = new FileSource(toPath(name, path), true);
  return awaitAndClose(name, file, split(file, n, decoder, newline), options.signal);
}
