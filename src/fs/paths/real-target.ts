import { realpath, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileError, hasCode } from '../file-errors.ts';
import { about, attempt, call, type Steps, twinStep } from '../steps.ts';
import { isWindows } from '../windows.ts';

const MOST_LINKS = 40;

/** Unlike `resolve`, this leaves `..` to the system, for which it means more after a link. */
export function anchor(path: string, directory?: string): string {
  if (sep !== '/') {
    const absolute = resolve(directory ?? '', path);
    // A last separator says that a directory is meant, and `resolve` drops it.
    return /[/\\]$/.test(path) && !absolute.endsWith(sep) ? absolute + sep : absolute;
  }
  return isAbsolute(path) ? path : `${directory ?? process.cwd()}/${path}`;
}

/** The file that opening `path` would reach or create, by a path without links. */
export function realTarget(name: string, path: string): Steps<string> {
  return about(path, followLinks(name, path));
}

function* realPath(path: string): Steps<string> {
  try {
    return yield* twinStep(
      () => realpathSync.native(path),
      (done) => realpath.native(path, done),
    );
  } catch (error) {
    // Windows cannot give the final path on some RAM disks and virtual drives.
    if (!isWindows() || !hasCode(error, ['EISDIR', 'EINVAL', 'UNKNOWN'])) throw error;
    return yield* twinStep(
      () => realpathSync(path),
      (done) => realpath(path, done),
    );
  }
}

/** On Windows and macOS, names that differ only in case or in how accents are composed are one file. */
function* asSpelledOnDisk(path: string): Steps<string> {
  if (!isWindows() && process.platform !== 'darwin') return path;
  const real = (yield* attempt(realPath(path))) ?? path;
  return real.normalize().toLowerCase() === path.normalize().toLowerCase() ? real : path;
}

function* followLinks(name: string, path: string): Steps<string> {
  let target = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    const directory = yield* realPath(dirname(target));
    target = join(directory, basename(target));
    const stats = yield* attempt(call('lstat', target), ['ENOENT', 'ENAMETOOLONG']);
    if (!stats?.isSymbolicLink()) return stats ? yield* asSpelledOnDisk(target) : target;
    // The system may forbid following it, as Linux does with another user's link in /tmp.
    yield* attempt(call('stat', target, { bigint: true }), ['ENOENT']);
    target = anchor(yield* call('readlink', target), directory);
  }
  throw fileError(name, 'ELOOP', path, 'leads through too many symbolic links');
}
