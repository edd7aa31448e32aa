import { realpath, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileError } from '../file-errors.ts';
import { about, attempt, call, type Steps, twinStep } from '../steps.ts';

const MOST_LINKS = 40;

/** Unlike `resolve`, this leaves `..` to the system, for which it means more after a link. */
export function anchor(path: string, directory?: string): string {
  if (sep !== '/') return resolve(directory ?? '', path);
  return isAbsolute(path) ? path : `${directory ?? process.cwd()}/${path}`;
}

/** The file that opening `path` would reach or create, by a path without links. */
export function realTarget(name: string, path: string): Steps<string> {
  return about(path, followLinks(name, path));
}

function* followLinks(name: string, path: string): Steps<string> {
  let target = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    const parent = dirname(target);
    const directory = yield* twinStep(
      () => realpathSync.native(parent),
      (done) => realpath.native(parent, done),
    );
    target = join(directory, basename(target));
    const stats = yield* attempt(call('lstat', target), ['ENOENT', 'ENAMETOOLONG']);
    if (!stats?.isSymbolicLink()) return target;
    // The system may forbid following it, as Linux does with another user's link in /tmp.
    yield* attempt(call('stat', target, { bigint: true }), ['ENOENT']);
    target = anchor(yield* call('readlink', target), directory);
  }
  throw fileError(name, 'ELOOP', path, 'leads through too many symbolic links');
}
