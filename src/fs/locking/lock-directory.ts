// The protocol on disk. docs/locking.md says why it never admits two.
import { createHash, randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withFile, writeAll } from '../descriptors.ts';
import { fileError, hasCode } from '../file-errors.ts';
import { cropBytes } from '../paths/crop-name.ts';
import { attempt, awaiting, call, orUndo, type Steps, succeeds } from '../steps.ts';
import { currentOwner, judge, type LockHolder, parseOwner } from './owner.ts';

const OWNER_FILE = /^owner-[\da-f]{32}\.json$/;
const LONGEST_NAME = 255;

export type AssumeDead = (holder: LockHolder) => boolean | PromiseLike<boolean>;

/** Whoever stands in the way; without `holder` if that cannot be read. */
export interface Obstacle {
  holder?: LockHolder;
}

export function lockDirectory(target: string, suffix: string): string {
  let name = basename(target) + suffix;
  if (Buffer.byteLength(name) > LONGEST_NAME) {
    const ending = `-${createHash('sha256').update(name).digest('hex').slice(0, 16)}.lock`;
    name = cropBytes(name, LONGEST_NAME - ending.length) + ending;
  }
  return join(dirname(target), name);
}

/** Removes the files of dead owners, and gives the obstacle that remains, if any. */
export function* clear(directory: string, assumeDead?: AssumeDead): Steps<Obstacle | undefined> {
  let entries;
  try {
    entries = yield* call('readdir', directory, { withFileTypes: true });
  } catch (error) {
    if (hasCode(error, ['ENOENT'])) return undefined;
    if (!hasCode(error, ['ENOTDIR'])) throw error;
    throw fileError('lock', 'ENOTDIR', directory, 'is a file, not a lock; choose another suffix');
  }
  let obstacle: Obstacle | undefined;
  for (const { name } of entries) {
    const found = OWNER_FILE.test(name) ? yield* examine(join(directory, name), assumeDead) : {};
    obstacle = obstacle?.holder ? obstacle : (found ?? obstacle);
  }
  // Windows does not rename over an empty directory. This call never removes one that is held.
  if (!obstacle) yield* attempt(call('rmdir', directory));
  return obstacle;
}

function* examine(file: string, assumeDead?: AssumeDead): Steps<Obstacle | undefined> {
  const content = yield* attempt(call('readFile', file), ['ENOENT', 'ESTALE']);
  if (!content) return undefined;
  // An owner file is whole before it is seen, so only a loss of power leaves a blank one.
  if (content.some((byte) => byte !== 0)) {
    const owner = parseOwner(content.toString());
    if (!owner) return {};
    const holder = { host: owner.host, pid: owner.pid, since: owner.since };
    const verdict = judge(owner);
    const isDead =
      verdict === 'unknown' ? yield* awaiting(() => assumeDead?.(holder)) : verdict === 'dead';
    if (!isDead) return { holder };
  }
  // The name is never used again, so however late this call comes it cannot hit the next owner.
  yield* attempt(call('unlink', file), ['ENOENT']);
  return undefined;
}

/** Tries once to take a lock, and gives the path of our owner file if that worked. */
export function* claim(directory: string): Steps<string | undefined> {
  const token = randomBytes(16).toString('hex');
  const name = `owner-${token}.json`;
  const prepared = join(dirname(directory), `.lock-${token}.tmp`);
  const discard = (): Steps => call('rm', prepared, { recursive: true, force: true });
  function* moveIn(): Steps<boolean> {
    // Whatever our umask, those who may take the lock must be able to see us and replace us.
    // Modes are set on descriptors, since those same users could swap a name for a link.
    yield* withFile(join(prepared, name), 'wx', function* (fd) {
      yield* writeAll(fd, Buffer.from(`${JSON.stringify(currentOwner())}\n`));
      yield* attempt(call('fchmod', fd, 0o644));
    });
    const { mode } = yield* call('lstat', dirname(directory));
    const share = (fd: number): Steps => call('fchmod', fd, (mode & 0o7777) | 0o700);
    yield* attempt(withFile(prepared, constants.O_DIRECTORY | constants.O_NOFOLLOW, share));
    try {
      return yield* succeeds(call('rename', prepared, directory), ['ENOTEMPTY', 'EEXIST']);
    } catch (error) {
      // So say Windows, and a sticky directory in which another user came first.
      if (hasCode(error, ['EPERM']) && (process.platform === 'win32' || mode & 0o1000))
        return false;
      throw error;
    }
  }
  yield* call('mkdir', prepared);
  if (yield* orUndo(moveIn(), discard)) return join(directory, name);
  yield* discard();
  return undefined;
}

export function* vacate(ownerFile: string): Steps {
  const directory = dirname(ownerFile);
  if (!(yield* succeeds(call('unlink', ownerFile), ['ENOENT']))) {
    throw fileError('lock', 'ENOENT', directory, 'was removed or taken over while it was held');
  }
  yield* attempt(call('rmdir', directory));
}
