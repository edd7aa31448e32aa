import { constants, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { copyRange, withFile } from '../descriptors.ts';
import { exactStat, isSameFile } from '../file-identity.ts';
import { cropBytes } from '../paths/crop-name.ts';
import { tempName } from '../paths/temp-name.ts';
import { attempt, call, orUndo, runSteps, type Steps, succeeds } from '../steps.ts';
import { isWindows, patiently } from '../windows.ts';
import type { WriteRequest } from './options.ts';

const SET_USER = 0o4000;
const SET_GROUP = 0o2000;
const NOT_ALLOWED = ['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

/** The temporary files that exist, or are about to. */
const unfinished = new Set<string>();

/** `process.exit()` and uncaught errors run no `finally`. */
function removeUnfinished(): void {
  for (const path of unfinished) runSteps(attempt(call('unlink', path)));
}

function remember(path: string): void {
  if (unfinished.size === 0) process.on('exit', removeUnfinished);
  unfinished.add(path);
}

function forget(path: string): void {
  if (unfinished.delete(path) && unfinished.size === 0) process.off('exit', removeUnfinished);
}

/** The temporary file that holds new content until it is whole. */
export class StagedFile {
  readonly path: string;
  /** -1 while it is not open. */
  fd = -1;

  constructor({ name, temp }: WriteRequest, target: string) {
    // Cropped, since the target's own name may be as long as a name can be.
    const prefix = `.${cropBytes(basename(target), 64).replaceAll('\\', '_')}.`;
    this.path = tempName(name, {
      directory: temp?.directory ?? dirname(target),
      prefix: temp?.prefix ?? prefix,
      suffix: temp?.suffix ?? '.tmp',
    });
  }

  /** Creates it. If it is to get a certain `mode`, it is private until then. */
  *open(mode: number | undefined): Steps {
    remember(this.path);
    this.fd = yield* call('open', this.path, 'wx+', mode === undefined ? 0o666 : mode & 0o600);
  }

  /** Turns to the file that now has its name, which another program may have put there. */
  *reopen(): Steps {
    const [held, named] = [yield* exactStat(this.fd), yield* exactStat(this.path)];
    if (isSameFile(held, named)) return;
    yield* this.#close();
    // Windows syncs only what is open for writing. A link would hand the owner and mode elsewhere.
    const access = isWindows() ? constants.O_RDWR : constants.O_RDONLY;
    this.fd = yield* call('open', this.path, access | constants.O_NOFOLLOW);
  }

  /** Gives it the owner and mode of `old`, syncs it and closes it. */
  *seal(old: Stats | undefined, { mode, fsync = true }: Partial<WriteRequest>): Steps {
    const inherited = old && (yield* this.#takeOwner(old));
    const bits = mode ?? inherited;
    // After the owner, a change of which clears the set-ID bits.
    if (bits !== undefined) yield* attempt(call('fchmod', this.fd, bits), NOT_ALLOWED);
    if (fsync) yield* call('fsync', this.fd);
    yield* this.#close();
  }

  /** Copies its content over that of `target`. */
  *copyInto(target: string, { mode, fsync = true }: WriteRequest): Steps {
    const { fd: source, path } = this;
    const { size } = yield* call('fstat', source);
    yield* withFile(target, 'r+', function* (fd) {
      const { size: oldSize } = yield* call('fstat', fd);
      if (mode !== undefined) yield* call('fchmod', fd, mode);
      // Growing comes first, so that a full disk shows before any old byte is gone.
      yield* orUndo(copyRange(source, fd, oldSize, size), () => call('ftruncate', fd, oldSize));
      // From here on this is the only whole version, so it must outlive a failure.
      forget(path);
      try {
        yield* copyRange(source, fd, 0, Math.min(oldSize, size));
        yield* call('ftruncate', fd, size);
        if (fsync) yield* call('fsync', fd);
      } catch (error) {
        (error as Error).message += ` (the whole new content is in '${path}')`;
        throw error;
      }
      remember(path);
    });
  }

  /** Gives it a lasting name, by `move`. */
  *publish(move: Steps): Steps {
    yield* move;
    forget(this.path);
  }

  /** Removes what is left of it. Never fails, and may be repeated. */
  *remove(): Steps {
    yield* attempt(this.#close());
    if (unfinished.has(this.path)) yield* attempt(patiently(() => call('unlink', this.path)));
    forget(this.path);
  }

  *#close(): Steps {
    const { fd } = this;
    this.fd = -1;
    if (fd >= 0) yield* call('close', fd);
  }

  /** Keeps as much of the owner as this user may, and gives the mode that is safe with that. */
  *#takeOwner({ uid, gid, mode }: Stats): Steps<number> {
    const bits = mode & 0o7777;
    const own = yield* call('fstat', this.fd);
    if (own.uid === uid && own.gid === gid) return bits;
    if (yield* succeeds(call('fchown', this.fd, uid, gid), NOT_ALLOWED)) return bits;
    if (yield* succeeds(call('fchown', this.fd, own.uid, gid), NOT_ALLOWED))
      return bits & ~SET_USER;
    // It stays in another group, so the group and the rest get only what both had.
    const shared = (bits >> 3) & bits & 0o7;
    return (bits & ~(SET_USER | SET_GROUP | 0o77)) | (shared << 3) | shared;
  }
}
