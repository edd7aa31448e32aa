import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ASYNC_DISPOSE_KEY } from '../dispose-keys.ts';
import type { FilePath } from '../file-path.ts';
import { realTarget } from '../paths/real-target.ts';
import { OperationQueue } from '../queues/operation-queue.ts';
import { about, awaiting, awaitSteps, call, orUndo, type Steps } from '../steps.ts';
import { Draft } from './draft.ts';
import { Feed, type WriteData } from './feed.ts';
import { type WriteOptions, writeRequest } from './options.ts';
import type { PendingWrite } from './pending-write.ts';
import { specialFile } from './special-files.ts';
import { writeAtomic } from './write-atomic.ts';
import { inTurn } from './write-order.ts';

/** A file's next content, which nobody sees before `commit()`. Disposing it discards it. */
export interface AtomicFile extends AsyncDisposable {
  /** The temporary file, to compare with the old one or for another program to write into. */
  readonly tempPath: string;
  /** Adds to the content, in call order. After a write has failed, `commit()` fails too. */
  write(data: WriteData): Promise<void>;
  /** Puts the content in place, and resolves to whether it wrote. */
  commit(): Promise<boolean>;
  /** Removes the temporary file. Does nothing after `commit()`. */
  discard(): Promise<void>;
}

/**
 * {@link writeAtomic} in pieces: write, then commit. Leaving the scope without a commit leaves the
 * file as it was.
 *
 * Memory: one batch, about 256 kB, and the data of the writes that are waiting.
 *
 * @throws Node's errors, with their `code`; the signal's reason. After a `write` has failed,
 * `commit` rejects with the same error.
 *
 * @example
 * ```ts
 * import { openAtomic, readText } from 'iterloom/fs';
 *
 * await using report = await openAtomic('report.csv');
 * await report.write('day,total\n');
 * await report.write('mon,3\n');
 * await readText('report.csv', { default: 'not yet' }); // => 'not yet'
 * await report.commit();
 * await readText('report.csv'); // => 'day,total\nmon,3\n'
 * ```
 */
export async function openAtomic(path: FilePath, options: WriteOptions = {}): Promise<AtomicFile> {
  const request = writeRequest('openAtomic', path, options);
  const { name, encoder, signal } = request;
  if (specialFile(request.path) !== undefined) return openForStream(request.path, options);
  const draft = new Draft(request, await awaitSteps(realTarget(name, request.path)));
  const operations = new OperationQueue(name, request.path);
  const failures: unknown[] = [];

  function* begin(): Steps {
    yield* draft.begin();
    yield* draft.stage();
  }
  function* write(feed: Feed): Steps {
    if (failures.length > 0) throw failures[0];
    for (let isOver = false; !isOver;) {
      isOver = yield* feed.fill(encoder);
      yield* draft.write(encoder.take(false), false);
    }
  }
  function* remembering(steps: Steps): Steps {
    try {
      yield* steps;
    } catch (error) {
      failures.push(error);
      throw error;
    }
  }
  function* land(pending: PendingWrite): Steps<boolean> {
    if (failures.length > 0) throw failures[0];
    const { staged } = draft;
    yield* about(request.path, staged.reopen());
    // What another program has written is complete: a gzip header or a mark would spoil it.
    if (encoder.total > 0 || (yield* call('fstat', staged.fd)).size === 0) {
      yield* draft.write(encoder.take(true), true);
    }
    return yield* draft.commit(pending);
  }
  function* commit(): Steps<boolean> {
    try {
      return yield* inTurn(request, (_, pending) => land(pending));
    } finally {
      yield* draft.cleanUp();
    }
  }

  await awaitSteps(orUndo(begin(), () => draft.cleanUp()));
  const discard = (): Promise<void> => operations.close(draft.cleanUp());
  return {
    tempPath: draft.staged.path,
    write: async (data) => {
      let feed: Feed;
      try {
        feed = new Feed(name, data, { signal });
      } catch (error) {
        failures.push(error);
        throw error;
      }
      await awaitSteps(feed.during(awaiting(() => operations.run(remembering(write(feed))))));
    },
    commit: () => operations.finish(commit()),
    discard,
    [ASYNC_DISPOSE_KEY]: discard,
  };
}

/** A stream or a device cannot be replaced, so the content waits in a file and is sent at the commit. */
async function openForStream(path: string, options: WriteOptions): Promise<AtomicFile> {
  const held = join(tmpdir(), `${randomUUID()}-${basename(path)}`);
  const file = await openAtomic(held, { ...options, mode: 0o600, fsync: false });
  async function commit(): Promise<boolean> {
    try {
      await file.commit();
      const { signal } = options;
      return await writeAtomic(path, createReadStream(held), { compression: 'none', signal });
    } finally {
      await rm(held, { force: true });
    }
  }
  return { ...file, commit };
}
