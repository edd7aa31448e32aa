import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, LazyIterator } from '../../engine/types.ts';
import type { FilePath } from '../file-path.ts';
import { WalkCursor } from './walk-cursor.ts';
import type { WalkFilesOptions } from './walk-options.ts';

/**
 * Yields the path of every file under `root`, depth first and in order of name. A file is whatever
 * is neither a directory nor a link to one. Nothing stays open between two items.
 *
 * Memory: the listings of the directories above the current file, and of up to 256 that lie ahead
 * at each level.
 *
 * @throws Node's errors, with their `code`, for a directory that cannot be read, unless there is an
 * `onError`; the signal's reason.
 *
 * @tasks list files recursively, glob, find files, scan a directory
 *
 * @example
 * ```ts
 * import { mkdirSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { walkFiles, writeAtomic } from 'iterloom/fs';
 *
 * mkdirSync('app/node_modules', { recursive: true });
 * for (const name of ['a.ts', 'b.md', 'node_modules/c.ts']) await writeAtomic(`app/${name}`, '');
 * await toArray(walkFiles('app', { match: '*.ts', prune: 'node_modules' })); // => ['app/a.ts']
 * ```
 */
export function walkFiles(
  root: FilePath,
  options: WalkFilesOptions = {},
): AsyncLazyIterator<string> {
  return lazy<AsyncIterable<string>, string>(new WalkCursor('walkFiles', root, options, true));
}

/**
 * {@link walkFiles} without waiting. It lists a directory only on reaching it.
 *
 * Memory: the listings of the directories above the current file.
 *
 * @throws Node's errors, with their `code`, for a directory that cannot be read, unless there is an
 * `onError`; the signal's reason.
 *
 * @example
 * ```ts
 * import { walkFilesSync, writeAtomicSync } from 'iterloom/fs';
 *
 * writeAtomicSync('notes.txt', '');
 * [...walkFilesSync('.')]; // => ['notes.txt']
 * ```
 */
export function walkFilesSync(
  root: FilePath,
  options: WalkFilesOptions = {},
): LazyIterator<string> {
  return lazy<Iterable<string>, string>(new WalkCursor('walkFilesSync', root, options, false));
}
