import { gather } from '../byte-flows.ts';
import type { Flow } from '../flow.ts';
import type { Steps } from '../steps.ts';
import { compressing, isSupported, unsupported } from './codecs.ts';
import {
  type Compression,
  type Format,
  formatOfContent,
  formatOfName,
  isBrotli,
  looksLikeText,
  mayBecomeSignature,
} from './formats.ts';
import { GzipWriter } from './gzip-writer.ts';

/** Turns the batches of one write into one compressed stream. */
export interface Compressor {
  compress(batch: Uint8Array, isLast: boolean): Steps<Uint8Array>;
  close?(): void;
}

export function compressor(format: Compression): Compressor {
  if (format === 'gzip') return new GzipWriter();
  const pump = compressing(format);
  function* output(batch: Uint8Array, isLast: boolean): Flow {
    if (batch.length > 0) yield* pump.pump(batch);
    if (isLast) yield* pump.pump();
  }
  return {
    compress: (batch, isLast) => gather(output(batch, isLast), Infinity),
    close: () => pump.close(),
  };
}

export function* compressWhole(bytes: Uint8Array, format: Compression): Steps<Uint8Array> {
  const writer = compressor(format);
  try {
    return yield* writer.compress(bytes, true);
  } finally {
    writer.close?.();
  }
}

/** Refuses a format that cannot be written, by its name. */
export function checkWritable(format: Format, path: string): asserts format is Compression {
  if (isSupported(format)) return;
  throw unsupported(path, format, 'written', "use .gz or .br, or set compression: 'none'");
}

/**
 * The compression that a file's name asks for, unless the data, which starts with `head`, has it
 * already. Text never has.
 */
export function compressionByName(
  path: string,
  head: Uint8Array,
  isText: boolean,
): Compression | undefined {
  const format = formatOfName(path);
  if (!format) return undefined;
  if (!isText && (format === 'brotli' ? isBrotli(head) : formatOfContent(head) === format))
    return undefined;
  // Archives have forms without the usual signature, so only what is plainly not one is refused.
  const mayBeArchive =
    head.length === 0 || (!isText && (mayBecomeSignature(head) || !looksLikeText(head)));
  if (!isSupported(format) && mayBeArchive) return undefined;
  checkWritable(format, path);
  return format;
}
