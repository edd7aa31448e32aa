import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { attempt, awaitSteps, call, orUndo, type Steps, succeeds } from '../steps.ts';
import { isWindows, patiently } from '../windows.ts';

/** What `link` says where there are no hard links, or none for this user or file. */
const NO_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EISDIR'];

/** Creates an empty file, or fails with `EEXIST`. */
export function* claimName(path: string, mode?: number): Steps {
  yield* attempt(call('close', yield* call('open', path, 'wx', mode)));
}

/** `rename` replaces whatever it finds, so the name is first taken by a call that does not. */
export function* renameExclusive(from: string, to: string): Steps {
  const stats = yield* call('lstat', from);
  if (stats.isFile() && (yield* succeeds(call('link', from, to), NO_LINKS))) {
    return yield* orUndo(
      patiently(() => call('unlink', from)),
      () => call('unlink', to),
    );
  }
  const isDirectory = stats.isDirectory();
  yield* isDirectory ? call('mkdir', to) : claimName(to, 0o600);
  // Windows moves a directory only to a free name.
  if (isDirectory && isWindows()) yield* call('rmdir', to);
  yield* orUndo(
    patiently(() => call('rename', from, to)),
    () => call(isDirectory ? 'rmdir' : 'unlink', to),
  );
}

function renaming(name: string, from: FilePath, to: FilePath): Steps {
  return renameExclusive(anchor(toPath(name, from, 'from')), anchor(toPath(name, to, 'to')));
}

/**
 * Renames a file, link or directory without replacing anything. Of several that race for one name,
 * exactly one gets it.
 *
 * Memory: O(1).
 *
 * @throws An error with the code `EEXIST` if `to` exists.
 *
 * @tasks move a file without overwriting
 *
 * @example
 * ```ts
 * import { readText, safeRename, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('draft.txt', 'one');
 * await safeRename('draft.txt', 'final.txt');
 * await writeAtomic('draft.txt', 'two');
 * await safeRename('draft.txt', 'final.txt'); // throws Error
 * await readText('final.txt'); // => 'one'
 * ```
 */
export async function safeRename(from: FilePath, to: FilePath): Promise<void> {
  await awaitSteps(renaming('safeRename', from, to));
}

/**
 * Like {@link safeRename}, but resolves to `false` if `to` exists. Other failures still reject.
 *
 * Memory: O(1).
 *
 * @throws Node's errors, with their `code`, such as `ENOENT` if `from` does not exist.
 *
 * @example
 * ```ts
 * import { trySafeRename, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('a.txt', 'a');
 * await writeAtomic('b.txt', 'b');
 * await trySafeRename('a.txt', 'b.txt'); // => false
 * await trySafeRename('a.txt', 'c.txt'); // => true
 * ```
 */
export async function trySafeRename(from: FilePath, to: FilePath): Promise<boolean> {
  return awaitSteps(succeeds(renaming('trySafeRename', from, to), ['EEXIST']));
}
