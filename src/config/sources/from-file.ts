import { resolve } from 'node:path';
import { hasCode, isMissing } from '../../fs/file-errors.ts';
import { type FilePath, toPath } from '../../fs/file-path.ts';
import { call, type Steps } from '../../fs/steps.ts';
import { ConfigError, messageOf } from '../config-error.ts';
import { type ContentOptions, contentOptions, type Reading } from '../formats/content-options.ts';
import { readingOfFile } from '../formats/file-names.ts';
import { type ConfigSource, LayeredSource, type Loading } from '../source.ts';
import { readContent } from './read-content.ts';

const BLOCK_SIZE = 65_536;
const CURRENT_POSITION = -1;

/** Stops once it has more than `maxBytes`, since a pipe or a device has no size to check first. */
function* readBounded(path: string, maxBytes: number): Steps<Uint8Array> {
  const fd = yield* call('open', path, 'r');
  try {
    const block = Buffer.allocUnsafe(BLOCK_SIZE);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= maxBytes;) {
      const count = yield* call('read', fd, block, 0, BLOCK_SIZE, CURRENT_POSITION);
      if (count === 0) break;
      chunks.push(Buffer.from(block.subarray(0, count)));
      total += count;
    }
    return Buffer.concat(chunks);
  } finally {
    yield* call('close', fd);
  }
}

export function unreadable(source: string, problem: string, cause: unknown): ConfigError {
  return new ConfigError(problem, { source, code: 'ERR_CONFIG_UNREADABLE', cause });
}

/** `source` is the path as messages show it. */
export function* readBytes(
  path: string,
  source: string,
  maxBytes: number,
  loading: Loading,
): Steps<Uint8Array> {
  loading.onFile?.(path);
  try {
    const bytes = yield* readBounded(path, maxBytes);
    return loading.onContent?.(path, bytes) ?? bytes;
  } catch (cause) {
    if (isMissing(cause)) {
      throw new ConfigError('no such file', { source, code: 'ERR_CONFIG_ABSENT', cause });
    }
    const isDirectory = hasCode(cause, ['EISDIR']);
    const problem = isDirectory ? 'it is a directory; use fromDirectory' : messageOf(cause);
    throw unreadable(source, problem, cause);
  }
}

export function fileSource(path: string, source: string, own: Partial<Reading>): ConfigSource {
  return new LayeredSource(source, function* (loading) {
    const reading = { ...loading.limits, ...own };
    const bytes = yield* readBytes(path, source, reading.maxBytes, loading);
    const named = reading.format ? {} : readingOfFile(path);
    return readContent(bytes, { source }, { ...reading, ...named }, loading);
  });
}

/**
 * Settings from a JSON, JSON5, YAML, TOML, INI or `.env` file, read anew by each load. A relative
 * path starts from the working directory at this call. A load refuses source code, and never runs it.
 *
 * Memory: the whole file, up to `maxBytes`, and its settings, during a load.
 *
 * @tasks configuration file, dotenv
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { fromFile, loadConfig } from 'iterloom/config';
 *
 * writeFileSync('app.YML', '\ufeffport: 8080\r\n', 'utf16le');
 * await loadConfig(fromFile('app.YML')); // => { port: 8080 }
 * await loadConfig(fromFile('missing.toml')); // throws ConfigError
 * ```
 */
export function fromFile(path: FilePath, options: ContentOptions = {}): ConfigSource {
  const source = toPath('fromFile', path);
  return fileSource(resolve(source), source, contentOptions('fromFile', options));
}
