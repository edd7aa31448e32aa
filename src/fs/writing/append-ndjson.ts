import { dirname } from 'node:path';
import { tryOpen } from '../../engine/open.ts';
import { badArgument } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { isChunk } from '../../text/chunks.ts';
import { concatBytes } from '../../text/codecs.ts';
import { compressWhole } from '../compression/compressor.ts';
import { formatOfName } from '../compression/formats.ts';
import { syncDirectory, withFile, writeAll } from '../descriptors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { about, attempt, awaitSteps, call, orUndo, type Steps, succeeds } from '../steps.ts';
import { Encoder } from './encoder.ts';
import { Feed } from './feed.ts';
import { appendable, type Ending, readEnding } from './file-ending.ts';
import { stringifier, type StringifyOptions } from './stringifier.ts';
import type { WriteLinesOptions } from './write-lines.ts';
import { inTurn } from './write-order.ts';

/** Options of {@link appendNdjson}. */
export interface AppendNdjsonOptions extends StringifyOptions, Pick<WriteLinesOptions, 'fsync'> {
  /** Stops the appending. Records that were read by then are kept. */
  signal?: AbortSignal | undefined;
}

/**
 * Adds records to the end of a file, in its encoding and with its line ends, creating it if need
 * be. A string, or anything that is not iterable, is one record. Only whole lines are handed to the
 * system, so several processes can share a local file. If the source fails, what came before stays.
 * A compressed file is read through once, to check that it is whole.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError for a record that JSON cannot hold, giving its number. An error, before
 * anything is written, for a compressed file that is cut short, and for Brotli.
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
  const format = (record: unknown, index: number): string => stringify(record, index) + ending.eol;
  if (isThenable(records)) throw badArgument(name, 'records', 'awaited first', records);
  const isSource = !isChunk(records) && tryOpen(records) !== undefined;
  const feed = new Feed(name, isSource ? records : [records], { signal, format });

  function* append(fd: number, target: string): Steps {
    ending = yield* about(file, readEnding(fd, file));
    const encoder = new Encoder(name, { encoding: ending.encoding });
    let { repair } = ending;
    function* flush(): Steps {
      const lines = encoder.take(true);
      if (lines.length === 0) return;
      const batch = concatBytes(repair, lines);
      repair = new Uint8Array();
      const { compression } = ending;
      // Each batch is a member of its own, so that the file is whole after every write.
      const bytes = compression ? yield* compressWhole(batch, compression) : batch;
      yield* about(file, writeAll(fd, bytes));
    }
    for (let isOver = false; !isOver;) {
      isOver = yield* orUndo(feed.fill(encoder, true), flush);
      yield* flush();
    }
    if (fsync) yield* about(file, attempt(call('fsync', fd), ['EINVAL']));
    if (fsync && ending.isNew) yield* syncDirectory(dirname(target));
  }
  function* work(target: string): Steps {
    // Opening would leave an empty file behind.
    if (!(yield* succeeds(call('lstat', target), ['ENOENT']))) appendable(formatOfName(file), file);
    yield* withFile(file, 'a+', (fd) => append(fd, target));
  }
  await awaitSteps(feed.during(inTurn({ name, path: file, signal }, work)));
}
