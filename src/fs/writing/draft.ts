import type { BigIntStats, Stats } from 'node:fs';
import { dirname, sep } from 'node:path';
import { compressionByName, type Compressor, compressor } from '../compression/compressor.ts';
import { copyRange, startsWith, syncDirectory, withFile, writeAll } from '../descriptors.ts';
import { fileError, hasCode } from '../file-errors.ts';
import { exactStat, isSameFile } from '../file-identity.ts';
import { about, attempt, call, type Steps, succeeds } from '../steps.ts';
import { isWindows, patiently } from '../windows.ts';
import type { WriteRequest } from './options.ts';
import type { PendingWrite } from './pending-write.ts';
import { claimName, renameExclusive } from './safe-rename.ts';
import { StagedFile } from './staged-file.ts';

/** The file that is at `target` now. Anything else must never be renamed over. */
export function* existingFile(
  { name, path }: WriteRequest,
  target: string,
): Steps<Stats | undefined> {
  const stats = yield* attempt(call('lstat', target), ['ENOENT']);
  if (stats?.isDirectory() || path.endsWith(sep)) {
    throw fileError(name, 'EISDIR', path, 'is a directory');
  }
  if (stats && !stats.isFile()) throw fileError(name, 'EINVAL', path, 'is not a regular file');
  return stats;
}

/** The next content of a file: `begin`, `write` and `commit`, then `cleanUp` whatever happened. */
export class Draft {
  readonly staged: StagedFile;
  readonly #request: WriteRequest;
  readonly #target: string;
  #old: Stats | undefined;
  #placeholder: BigIntStats | undefined;
  #compressor: Compressor | false | undefined;
  /** Content that came in one batch waits here, so that an unchanged file costs no write. */
  #whole: Uint8Array | undefined;

  constructor(request: WriteRequest, target: string) {
    this.#request = request;
    this.#target = target;
    this.staged = new StagedFile(request, target);
  }

  *begin(): Steps {
    this.#request.signal?.throwIfAborted();
    yield* about(this.#request.path, this.#claim());
  }

  /** Creates the temporary file, if that has not happened yet. */
  *stage(): Steps {
    const { path, mode = this.#old?.mode } = this.#request;
    if (this.staged.fd < 0) yield* about(path, this.staged.open(mode));
  }

  *write(batch: Uint8Array, isLast: boolean): Steps {
    if (batch.length === 0 && !isLast) return;
    const { path } = this.#request;
    this.#compressor ??= this.#chooseCompressor(batch);
    const bytes = this.#compressor ? yield* this.#compressor.compress(batch, isLast) : batch;
    if (isLast && this.staged.fd < 0) this.#whole = bytes;
    else yield* about(path, this.#append(bytes));
  }

  /** Gives whether the file was written. */
  *commit(pending: PendingWrite): Steps<boolean> {
    const { name, path, allowEmpty = true, encoder, signal } = this.#request;
    // A file that was open to other programs may hold more than went through the encoder.
    if (!allowEmpty && encoder.total === 0 && (this.#compressor || (yield* this.#size()) === 0)) {
      throw new RangeError(`${name}: the content for '${path}' is empty, and allowEmpty is false`);
    }
    if (pending.isOvertaken(this.#target) || !(yield* about(path, this.#prepare()))) return false;
    signal?.throwIfAborted();
    return yield* about(path, this.#land(pending));
  }

  *cleanUp(): Steps {
    if (this.#compressor) this.#compressor.close?.();
    yield* this.staged.remove();
    if (yield* this.#holdsPlaceholder()) yield* attempt(call('unlink', this.#target));
    this.#placeholder = undefined;
  }

  #chooseCompressor(head: Uint8Array): Compressor | false {
    const {
      path,
      encoder,
      compression = compressionByName(path, head, encoder.isText),
    } = this.#request;
    return compression !== undefined && compression !== 'none' && compressor(compression);
  }

  *#claim(): Steps {
    const { overwrite = true, placeholder, mode } = this.#request;
    yield* this.#inspect();
    if (!placeholder || this.#old) return;
    if (yield* succeeds(claimName(this.#target, mode), overwrite ? ['EEXIST'] : [])) {
      this.#placeholder = yield* exactStat(this.#target);
    } else {
      yield* this.#inspect();
    }
  }

  *#holdsPlaceholder(): Steps<boolean> {
    const own = this.#placeholder;
    const now = own && (yield* attempt(exactStat(this.#target)));
    return !!now && isSameFile(own, now) && now.size === 0n && now.ctimeNs === own.ctimeNs;
  }

  /** Looks at the target, and gives whether its name is held by our placeholder. */
  *#inspect(): Steps<boolean> {
    const { name, path, overwrite = true } = this.#request;
    const stats = yield* existingFile(this.#request, this.#target);
    const isOurs = yield* this.#holdsPlaceholder();
    this.#old = isOurs ? undefined : stats;
    if (this.#old && !overwrite) throw fileError(name, 'EEXIST', path, 'already exists');
    return isOurs;
  }

  *#append(bytes: Uint8Array): Steps {
    yield* this.stage();
    yield* writeAll(this.staged.fd, bytes);
  }

  *#size(): Steps<number> {
    return this.#whole?.length ?? (yield* call('fstat', this.staged.fd)).size;
  }

  *#isUnchanged(old: Stats): Steps<boolean> {
    const { mode = old.mode } = this.#request;
    // Of a mode, Windows keeps only whether the owner may write.
    const keptBits = isWindows() ? 0o200 : 0o7777;
    if (((mode ^ old.mode) & keptBits) !== 0 || old.size !== (yield* this.#size())) return false;
    const content = this.#whole ?? this.staged.fd;
    const comparing = withFile(this.#target, 'r', (fd) => startsWith(fd, content, old.size));
    return (yield* attempt(comparing, ['ENOENT', 'EACCES'])) ?? false;
  }

  /** Does all that can be undone, and gives whether there is anything to land. */
  *#prepare(): Steps<boolean> {
    const { ifChanged, inPlace, backup } = this.#request;
    // The target may have changed while the content was being read.
    if (!(yield* this.#inspect())) this.#placeholder = undefined;
    const old = this.#old;
    if (old && ifChanged && (yield* this.#isUnchanged(old))) return false;
    if (this.#whole) yield* this.#append(this.#whole);
    if (!(old && inPlace)) yield* this.staged.seal(old, this.#request);
    if (old && backup) yield* this.#backUp(old, backup === true ? '.bak' : backup);
    return true;
  }

  *#backUp(old: Stats, suffix: string): Steps {
    const { fsync = true } = this.#request;
    const path = this.#request.path + suffix;
    const copy = new StagedFile({ ...this.#request, temp: undefined }, path);
    try {
      yield* copy.open(old.mode);
      yield* withFile(this.#target, 'r', function* (fd) {
        yield* copyRange(fd, copy.fd, 0, (yield* call('fstat', fd)).size);
      });
      yield* copy.seal(old, { fsync });
      yield* copy.publish(patiently(() => call('rename', copy.path, path)));
      if (fsync) yield* syncDirectory(dirname(path));
    } finally {
      yield* copy.remove();
    }
  }

  *#renameOver(pending: PendingWrite): Steps<boolean> {
    const { staged } = this;
    const target = this.#target;
    const rename = (): Steps => staged.publish(call('rename', staged.path, target));
    try {
      return yield* patiently(() => pending.land(target, rename(), staged.path));
    } catch (error) {
      if (hasCode(error, ['EBUSY'])) {
        const cause = isWindows()
          ? 'another program has the file open'
          : 'the file is a mount point, as one mounted into a container is';
        (error as Error).message +=
          ` (${cause}, so it cannot be replaced; set inPlace: true to write into it)`;
      }
      throw error;
    }
  }

  *#land(pending: PendingWrite): Steps<boolean> {
    const { overwrite = true, inPlace, fsync = true } = this.#request;
    const { staged } = this;
    const target = this.#target;
    if (inPlace && this.#old) {
      return yield* pending.land(target, staged.copyInto(target, this.#request));
    }
    const replaces = overwrite || this.#placeholder;
    const landing = replaces
      ? this.#renameOver(pending)
      : pending.land(target, staged.publish(renameExclusive(staged.path, target)));
    if (!(yield* landing)) return false;
    this.#placeholder = undefined;
    if (fsync) yield* syncDirectory(dirname(target));
    return true;
  }
}
