import { checkOptions } from '../../errors/checks.ts';
import { writeAll } from '../descriptors.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import { about, awaitSteps, call, type Steps } from '../steps.ts';
import { Encoder, type TextWriteOptions } from '../../text/encoder.ts';
import { Feed, type WriteData } from '../writing/feed.ts';
import { filledTempPath, type TempPath } from './temp-path.ts';

/** Options of {@link tempFile}. */
export interface TempFileOptions extends TempOptions, TextWriteOptions {
  /** What it starts with; nothing by default. */
  content?: WriteData | undefined;
  /** Cancels the writing of `content`. */
  signal?: AbortSignal | undefined;
}

/**
 * Creates a temporary file. It is closed, so that any program can open it by its path.
 *
 * Memory: one batch of `content`, about 256 kB.
 *
 * @tasks temporary file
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
  checkOptions('tempFile', options);
  const path = tempName('tempFile', options);
  const encoder = new Encoder('tempFile', options);
  const feed = new Feed('tempFile', options.content ?? '', { signal: options.signal });
  function* create(): Steps<TempPath> {
    const fd = yield* call('open', path, 'wx', 0o600);
    return yield* filledTempPath(
      path,
      fd,
      feed.drain(encoder, (batch) => about(path, writeAll(fd, batch))),
    );
  }
  return awaitSteps(feed.during(create()));
}
