import { openSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkOptions } from '../../errors/checks.ts';
import { thenClose, writeAll } from '../descriptors.ts';
import { toPath } from '../file-path.ts';
import { cropName } from '../paths/crop-name.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import type { ByteInput } from '../reading/byte-source.ts';
import { copyBytes, type CopyBytesOptions } from '../reading/copy-bytes.ts';
import { about, awaiting, awaitSteps, call, orUndo, runSteps, type Steps } from '../steps.ts';
import { Encoder, type TextWriteOptions } from '../writing/encoder.ts';
import { Feed, type WriteData } from '../writing/feed.ts';

/** A temporary file or directory that only its owner can read. Disposing it removes it. */
export interface TempPath extends Disposable, AsyncDisposable {
  /** Absolute. */
  readonly path: string;
  /** Removes it and all that is in it, if it is still there. */
  remove(): Promise<void>;
}

/** Options of {@link tempFile}. */
export interface TempFileOptions extends TempOptions, TextWriteOptions {
  /** What it starts with; nothing by default. */
  content?: WriteData | undefined;
  /** Cancels the writing of `content`. */
  signal?: AbortSignal | undefined;
}

/** Options of {@link tempCopy}. */
export interface TempCopyOptions extends TempOptions, CopyBytesOptions {}

const removal = (path: string): Steps => call('rm', path, { recursive: true, force: true });

function disposable(path: string): TempPath {
  const remove = (): Promise<void> => awaitSteps(removal(path));
  return {
    path,
    remove,
    [Symbol.asyncDispose]: remove,
    [Symbol.dispose]: () => runSteps(removal(path)),
  };
}

function* filled(path: string, fd: number, filling: Steps<unknown>): Steps<TempPath> {
  yield* orUndo(thenClose(fd, filling), () => removal(path));
  return disposable(path);
}

/**
 * Creates a temporary file. It is closed, so that any program can open it by its path.
 *
 * @example
 * ```ts
 * import { readText, tempFile } from 'iterloom/fs';
 *
 * await using query = await tempFile({ suffix: '.sql', content: 'select 1' });
 * await readText(query.path); // => 'select 1'
 * ```
 */
export async function tempFile(options: TempFileOptions = {}): Promise<TempPath> {
  const path = tempName('tempFile', options);
  const encoder = new Encoder('tempFile', options);
  const feed = new Feed('tempFile', options.content ?? '', { signal: options.signal });
  function* create(): Steps<TempPath> {
    const fd = yield* call('open', path, 'wx', 0o600);
    return yield* filled(
      path,
      fd,
      feed.drain(encoder, (batch) => about(path, writeAll(fd, batch))),
    );
  }
  return awaitSteps(feed.during(create()));
}

/**
 * Creates a temporary directory.
 *
 * @example
 * ```ts
 * import { listDirectory, tempDirectory, writeAtomic } from 'iterloom/fs';
 *
 * await using work = await tempDirectory({ prefix: 'build-' });
 * await writeAtomic(`${work.path}/out.js`, '');
 * await listDirectory(work.path); // => ['out.js']
 * ```
 */
export async function tempDirectory(options: TempOptions = {}): Promise<TempPath> {
  const path = tempName('tempDirectory', options);
  await mkdir(path, 0o700);
  return disposable(path);
}

/**
 * Copies a file, a descriptor or a stream to a temporary file. The copy of a path has a name that
 * ends like the original's, unless `suffix` is given.
 *
 * Memory: two blocks.
 *
 * @example
 * ```ts
 * import { readText, tempCopy, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('live.db', 'rows');
 * await using snapshot = await tempCopy('live.db');
 * await readText(snapshot.path); // => 'rows'
 * snapshot.path.endsWith('live.db'); // => true
 * ```
 */
export async function tempCopy(input: ByteInput, options: TempCopyOptions = {}): Promise<TempPath> {
  const name = 'tempCopy';
  checkOptions(name, options);
  const isPath = typeof input === 'string' || input instanceof URL;
  const original = isPath ? `-${basename(toPath(name, input, 'input')).replaceAll('\\', '_')}` : '';
  const path = tempName(name, {
    ...options,
    suffix: options.suffix ?? cropName(original, { maxBytes: 100 }),
  });
  // Created without waiting, so that a stream is listened to from the start.
  const fd = openSync(path, 'wx', 0o600);
  return awaitSteps(
    filled(
      path,
      fd,
      awaiting(() => copyBytes(input, fd, options)),
    ),
  );
}
