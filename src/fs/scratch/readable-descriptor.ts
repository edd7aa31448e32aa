import { checkOptions } from '../../errors/checks.ts';
import { openNameless, writeAll } from '../descriptors.ts';
import { ASYNC_DISPOSE_KEY, DISPOSE_KEY } from '../dispose-keys.ts';
import { tempName } from '../paths/temp-name.ts';
import { about, awaitSteps, call, orUndo, runSteps, type Steps } from '../steps.ts';
import { Encoder } from '../../text/encoder.ts';
import { Feed, type WriteData } from '../writing/feed.ts';
import type { TempFileOptions } from './temp-file.ts';

/** Options of {@link readableDescriptor}. */
export type ReadableDescriptorOptions = Omit<TempFileOptions, 'content' | 'prefix' | 'suffix'>;

/** An open file descriptor. Disposing it closes it. */
export interface Descriptor extends Disposable, AsyncDisposable {
  readonly fd: number;
  /** May be repeated. A child process that was given `fd` keeps its own copy. */
  close(): Promise<void>;
}

/**
 * Offers data as a file descriptor, for the `stdio` of a child process. The data is first written
 * in full to a file that has no name; for a secret, choose a `directory` in memory such as
 * `/dev/shm`.
 *
 * Memory: one batch, about 256 kB.
 *
 * @example
 * ```ts
 * import { execFileSync } from 'node:child_process';
 * import { readableDescriptor } from 'iterloom/fs';
 *
 * await using phrase = await readableDescriptor('open sesame');
 * const script = 'process.stdout.write(fs.readFileSync(3))';
 * execFileSync(process.execPath, ['-e', script], {
 *   stdio: ['ignore', 'pipe', 'inherit', phrase.fd],
 *   encoding: 'utf8',
 * }); // => 'open sesame'
 * ```
 */
export async function readableDescriptor(
  data: WriteData,
  options: ReadableDescriptorOptions = {},
): Promise<Descriptor> {
  const name = 'readableDescriptor';
  checkOptions(name, options);
  const path = tempName(name, options);
  const encoder = new Encoder(name, options);
  const feed = new Feed(name, data, { signal: options.signal });
  function* create(): Steps<number> {
    const fd = yield* openNameless(path);
    // Writing at stated positions leaves the descriptor's own at the start.
    const write = (batch: Uint8Array): Steps =>
      about(path, writeAll(fd, batch, encoder.total - batch.length));
    yield* orUndo(feed.drain(encoder, write), () => call('close', fd));
    return fd;
  }
  const fd = await awaitSteps(feed.during(create()));
  let isOpen = true;
  function* closing(): Steps {
    if (!isOpen) return;
    isOpen = false;
    yield* call('close', fd);
  }
  const close = (): Promise<void> => awaitSteps(closing());
  return { fd, close, [ASYNC_DISPOSE_KEY]: close, [DISPOSE_KEY]: () => runSteps(closing()) };
}
