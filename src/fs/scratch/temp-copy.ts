import { openSync } from 'node:fs';
import { basename } from 'node:path';
import { checkOptions } from '../../errors/checks.ts';
import { isUrl } from '../../values/built-ins.ts';
import { toPath } from '../file-path.ts';
import { cropName } from '../paths/crop-name.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import type { ByteInput } from '../reading/byte-source.ts';
import { copyBytes, type CopyBytesOptions } from '../reading/copy-bytes.ts';
import { awaiting, awaitSteps } from '../steps.ts';
import { filledTempPath, type TempPath } from './temp-path.ts';

/** Options of {@link tempCopy}. */
export interface TempCopyOptions extends TempOptions, CopyBytesOptions {}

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
  const isPath = typeof input === 'string' || isUrl(input);
  const original = isPath ? `-${basename(toPath(name, input, 'input')).replaceAll('\\', '_')}` : '';
  const path = tempName(name, {
    ...options,
    suffix: options.suffix ?? cropName(original, { maxBytes: 100 }),
  });
  const { start, end, onProgress, signal } = options;
  // Created without waiting, so that a stream is listened to from the start.
  const fd = openSync(path, 'wx', 0o600);
  return awaitSteps(
    filledTempPath(
      path,
      fd,
      awaiting(() => copyBytes(input, fd, { start, end, onProgress, signal })),
    ),
  );
}
