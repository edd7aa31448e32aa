// The protocol on disk. docs/locking.md says why it never admits two.
import { createHash, randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withFile, writeAll } from '../descriptors.ts';
import { fileError, hasCode } from '../file-errors.ts';
import { cropBytes } from '../paths/crop-name.ts';
import { attempt, awaiting, call, orUndo, type Steps, succeeds } from '../steps.ts';
import { isInUse, patiently } from '../windows.ts';
import { askBeacon, type Beacon, beaconName, startBeacon } from './beacon.ts';
import { currentOwner, judge, type LockHolder, type Owner, parseOwner } from './owner.ts';

const OWNER_FILE = /^owner-([\da-f]{32})\.json$/;
const LONGEST_NAME = 255;

export type AssumeDead = (holder: LockHolder) => boolean | PromiseLike<boolean>;

/** Whoever stands in the way; without `holder` if that cannot be read. */
export interface Obstacle {
  holder?: LockHolder;
  /** Whether nothing could show that it is alive. */
  isUnchecked: boolean;
}

/** What a holder must give up. */
export interface Claim {
  ownerFile: string;
  beacon: Beacon | undefined;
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
    entries = yield* patiently(() => call('readdir', directory, { withFileTypes: true }));
  } catch (error) {
    if (hasCode(error, ['ENOENT'])) return undefined;
    if (!hasCode(error, ['ENOTDIR'])) throw error;
    throw fileError('lock', 'ENOTDIR', directory, 'is a file, not a lock; choose another suffix');
  }
  let obstacle: Obstacle | undefined;
  for (const { name } of entries) {
    const token = OWNER_FILE.exec(name)?.[1];
    const found = token
      ? yield* examine(join(directory, name), token, assumeDead)
      : { isUnchecked: true };
    obstacle = obstacle?.holder ? obstacle : (found ?? obstacle);
  }
  // Windows does not rename over an empty directory. This call never removes one that is held.
  if (!obstacle) yield* attempt(call('rmdir', directory));
  return obstacle;
}

function* examine(
  file: string,
  token: string,
  assumeDead?: AssumeDead,
): Steps<Obstacle | undefined> {
  const content = yield* attempt(
    patiently(() => call('readFile', file)),
    ['ENOENT', 'ESTALE'],
  );
  if (!content) return undefined;
  const parent = dirname(dirname(file));
  // An owner file is whole before it is seen, so only a loss of power leaves a blank one.
  if (content.some((byte) => byte !== 0)) {
    const owner = parseOwner(content.toString());
    if (!owner) return { isUnchecked: true };
    const holder = { host: owner.host, pid: owner.pid, since: owner.since };
    let verdict = judge(owner);
    if (verdict === 'unknown') verdict = yield* askBeacon(parent, token, owner.socket);
    // The socket is also missing if the holder has let go since its file was read.
    if (verdict === 'unknown' && !(yield* succeeds(call('lstat', file), ['ENOENT', 'ESTALE'])))
      return undefined;
    const isDead =
      verdict === 'unknown' ? yield* awaiting(() => assumeDead?.(holder)) : verdict === 'dead';
    if (!isDead) return { holder, isUnchecked: verdict === 'unknown' };
  }
  // The name is never used again, so however late this call comes it cannot hit the next owner.
  yield* attempt(
    patiently(() => call('unlink', file)),
    ['ENOENT'],
  );
  yield* attempt(call('unlink', join(parent, beaconName(token))));
  return undefined;
}

/** Tries once to take a lock, and gives the claim if that worked. */
export function* claim(directory: string): Steps<Claim | undefined> {
  const token = randomBytes(16).toString('hex');
  const name = `owner-${token}.json`;
  const prepared = join(dirname(directory), `.lock-${token}.tmp`);
  let beacon: Beacon | undefined;
  function* discard(): Steps {
    if (beacon) yield* beacon.stop();
    yield* patiently(() => call('rm', prepared, { recursive: true, force: true }));
  }
  function* moveIn(): Steps<boolean> {
    beacon = yield* startBeacon(prepared, token);
    const owner: Owner = { ...currentOwner(), socket: beacon?.record };
    // Whatever our umask, those who may take the lock must be able to see us and replace us.
    // Modes are set on descriptors, since those same users could swap a name for a link.
    yield* withFile(join(prepared, name), 'wx', function* (fd) {
      yield* writeAll(fd, Buffer.from(`${JSON.stringify(owner)}\n`));
      yield* attempt(call('fchmod', fd, 0o644));
    });
    const { mode } = yield* call('lstat', dirname(directory));
    const share = (fd: number): Steps => call('fchmod', fd, (mode & 0o7777) | 0o700);
    yield* attempt(withFile(prepared, constants.O_DIRECTORY | constants.O_NOFOLLOW, share));
    try {
      return yield* succeeds(call('rename', prepared, directory), ['ENOTEMPTY', 'EEXIST']);
    } catch (error) {
      // So say Windows, and a sticky directory in which another user came first.
      if (isInUse(error) || (hasCode(error, ['EPERM']) && mode & 0o1000)) return false;
      throw error;
    }
  }
  yield* call('mkdir', prepared);
  if (yield* orUndo(moveIn(), discard)) return { ownerFile: join(directory, name), beacon };
  yield* discard();
  return undefined;
}

export function* vacate({ ownerFile, beacon }: Claim): Steps {
  const directory = dirname(ownerFile);
  try {
    if (
      !(yield* succeeds(
        patiently(() => call('unlink', ownerFile)),
        ['ENOENT'],
      ))
    ) {
      throw fileError('lock', 'ENOENT', directory, 'was removed or taken over while it was held');
    }
    yield* attempt(call('rmdir', directory));
  } finally {
    if (beacon) yield* beacon.stop();
  }
}
