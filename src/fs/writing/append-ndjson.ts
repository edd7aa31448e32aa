import { dirname } from 'node:path';
import { tryOpen } from '../../engine/open.ts';
import { badArgument } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { isChunk } from '../../text/chunks.ts';
import { detectEncoding, findBom, SAMPLE_SIZE } from '../../text/detect-encoding.ts';
import { encodeText } from '../../text/encode-text.ts';
import { isGzip } from '../compression/decompress.ts';
import { GzipWriter, hasGzipName } from '../compression/gzip-writer.ts';
import { readAt, syncDirectory, withFile, writeAll } from '../descriptors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { about, attempt, awaitSteps, call, orUndo, type Steps } from '../steps.ts';
import { Encoder } from './encoder.ts';
import { Feed } from './feed.ts';
import { stringifier, type StringifyOptions } from './stringifier.ts';
import type { WriteLinesOptions } from './write-lines.ts';
import { inTurn } from './write-order.ts';

/** Options of {@link appendNdjson}. */
export interface AppendNdjsonOptions extends StringifyOptions, Pick<WriteLinesOptions, 'fsync'> {
  /** Stops the appending. Records that were read by then are kept. */
  signal?: AbortSignal | undefined;
}

/** How to go on where a file ends. */
interface Ending {
  isNew: boolean;
  gzip: boolean;
  encoding: string;
  eol: string;
  /** Whether its last line has no end, as after a crash or an editor. */
  isOpen: boolean;
}

function* readEnding(fd: number, path: string): Steps<Ending> {
  const { size } = yield* call('fstat', fd);
  const head = yield* readAt(fd, Buffer.allocUnsafe(Math.min(size, SAMPLE_SIZE)), 0);
  const gzip = size === 0 ? hasGzipName(path) : isGzip(head);
  const plain = { isNew: size === 0, gzip, encoding: 'utf-8', eol: '\n', isOpen: false };
  if (gzip || size === 0) return plain;
  const [encoding, bomLength] = findBom(head) ?? [detectEncoding(head), 0];
  const crlf = Buffer.from(encodeText('\r\n', { encoding }));
  const lf = crlf.subarray(crlf.length / 2);
  const last = yield* readAt(fd, Buffer.allocUnsafe(lf.length), Math.max(0, size - lf.length));
  const isOpen = size > bomLength && !last.equals(lf);
  return { ...plain, encoding, eol: head.includes(crlf) ? '\r\n' : '\n', isOpen };
}

/**
 * Adds records to the end of a file, in its encoding and with its line ends, creating it if need
 * be. A string, or anything that is not iterable, is one record. Only whole lines are handed to the
 * system, so several processes can share a local file. If the source fails, what came before stays.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError for a record that JSON cannot hold, giving its number.
 *
 * @example
 * ```ts
 * import { appendNdjson, readText } from 'iterloom/fs';
 *
 * await appendNdjson('log.ndjson', { id: 1 });
 * await appendNdjson('log.ndjson', [{ id: 2 }, { id: 3 }]);
 * await readText('log.ndjson'); // => '{"id":1}\n{"id":2}\n{"id":3}\n'
 * ```
 */
export async function appendNdjson(
  path: FilePath,
  records: unknown,
  options: AppendNdjsonOptions = {},
): Promise<void> {
  const name = 'appendNdjson';
  const stringify = stringifier(name, options);
  const { signal, fsync = true } = options;
  const file = anchor(toPath(name, path));
  let ending: Ending;
  const format = (record: unknown, index: number): string => {
    const line = (ending.isOpen ? ending.eol : '') + stringify(record, index) + ending.eol;
    ending.isOpen = false;
    return line;
  };
  if (isThenable(records)) throw badArgument(name, 'records', 'awaited first', records);
  const isSource = !isChunk(records) && tryOpen(records) !== undefined;
  const feed = new Feed(name, isSource ? records : [records], { signal, format });

  function* append(fd: number, target: string): Steps {
    ending = yield* about(file, readEnding(fd, file));
    const encoder = new Encoder(name, { encoding: ending.encoding });
    function* flush(): Steps {
      const batch = encoder.take(true);
      // Each batch is a gzip member of its own, so that the file is whole after every write.
      const isPacked = ending.gzip && batch.length > 0;
      const bytes = isPacked ? yield* new GzipWriter().compress(batch, true) : batch;
      yield* about(file, writeAll(fd, bytes));
    }
    for (let isOver = false; !isOver;) {
      isOver = yield* orUndo(feed.fill(encoder, true), flush);
      yield* flush();
    }
    if (fsync) yield* about(file, attempt(call('fsync', fd), ['EINVAL']));
    if (fsync && ending.isNew) yield* syncDirectory(dirname(target));
  }
  const work = (target: string): Steps => withFile(file, 'a+', (fd) => append(fd, target));
  await awaitSteps(feed.during(inTurn({ name, path: file, signal }, work)));
}
