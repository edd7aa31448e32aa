import { tryOpen } from '../../engine/open.ts';
import type { SyncSource } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';
import type { ByteChunk } from '../../text/chunks.ts';
import type { FilePath } from '../file-path.ts';
import { awaitSteps, runSteps, type Steps } from '../steps.ts';
import { Draft } from './draft.ts';
import { Feed, type WriteData } from './feed.ts';
import { type WriteOptions, type WriteRequest, writeRequest } from './options.ts';
import { destinationAt } from './outlets.ts';
import type { PendingWrite } from './pending-write.ts';
import { inTurn, outOfTurn } from './write-order.ts';
import { writeThrough } from './write-through.ts';

/** Replaces the content of `target` with what `feed` gives. */
export function* replace(
  request: WriteRequest,
  feed: Feed,
  target: string,
  pending: PendingWrite,
): Steps<boolean> {
  const draft = new Draft(request, target);
  try {
    yield* draft.begin();
    yield* feed.drain(request.encoder, (batch, isLast) => draft.write(batch, isLast));
    return yield* draft.commit(pending);
  } finally {
    yield* draft.cleanUp();
  }
}

export function replaceInTurn(request: WriteRequest, feed: Feed): Promise<boolean> {
  const work = inTurn(request, (target, pending) => replace(request, feed, target, pending));
  return awaitSteps(feed.during(work));
}

/**
 * Writes a file so that readers, and whoever comes after a crash, find all of the old content or
 * all of the new. Resolves to whether it wrote. The mode and owner are kept, a symbolic link is
 * written through, and writes to one file land in call order. A failure leaves nothing behind.
 *
 * Memory: one batch of a source, about 256 kB.
 *
 * @throws Node's errors, with their `code`; `EEXIST` if `overwrite` is false and the file exists.
 *
 * @tasks write a file safely, save a download, replace a file
 *
 * @example
 * ```ts
 * import { readText, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('state.json', '{"runs":1}'); // => true
 * await writeAtomic('state.json', ['{"runs":', '1}'], { ifChanged: true }); // => false
 * await writeAtomic('state.json', '{"runs":2}', { backup: '.old' });
 * await readText('state.json.old'); // => '{"runs":1}'
 * ```
 */
export async function writeAtomic(
  path: FilePath,
  data: WriteData,
  options: WriteOptions = {},
): Promise<boolean> {
  const request = writeRequest('writeAtomic', path, options);
  const feedWith = (signal?: AbortSignal): Feed => new Feed('writeAtomic', data, { signal });
  const destination = destinationAt(request.path);
  if (destination) return awaitSteps(writeThrough(request, destination, feedWith));
  return replaceInTurn(request, feedWith(options.signal));
}

/**
 * {@link writeAtomic} without waiting, for sync data. Earlier async writes to the same file that
 * have not landed yet are dropped, and resolve to `false`.
 *
 * Memory: one batch of a source, about 256 kB.
 *
 * @example
 * ```ts
 * import { readTextSync, writeAtomicSync } from 'iterloom/fs';
 *
 * writeAtomicSync('token', 'secret', { mode: 0o600 }); // => true
 * readTextSync('token'); // => 'secret'
 * ```
 */
export function writeAtomicSync(
  path: FilePath,
  data: ByteChunk | SyncSource<ByteChunk>,
  options: WriteOptions = {},
): boolean {
  const name = 'writeAtomicSync';
  const request = writeRequest(name, path, options);
  if (tryOpen(data)?.isAsync) throw badArgument(name, 'data', 'text, bytes or a sync source', data);
  const feed = new Feed(name, data, { signal: options.signal });
  const destination = destinationAt(request.path, false);
  if (destination) return runSteps(writeThrough(request, destination, () => feed));
  const work = outOfTurn(request, (target, pending) => replace(request, feed, target, pending));
  return runSteps(feed.during(work));
}
