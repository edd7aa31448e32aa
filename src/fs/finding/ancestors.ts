import { dirname, resolve } from 'node:path';
import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { type FilePath, toPath } from '../file-path.ts';

export function* climb(start: string): Generator<string> {
  for (let path = start, child; path !== child; child = path, path = dirname(path)) yield path;
}

/**
 * Yields the absolute form of `path`, then each directory above it as far as the root.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `path` is empty, or is neither a string nor a file URL.
 *
 * @example
 * ```ts
 * import { ancestors } from 'iterloom/fs';
 *
 * [...ancestors('/srv/app')]; // => ['/srv/app', '/srv', '/']
 * ```
 */
export function ancestors(path: FilePath): LazyIterator<string> {
  return produce(climb(resolve(toPath('ancestors', path))));
}
