import { attempt, call, orUndo, type Steps } from './steps.ts';

const BLOCK_SIZE = 1 << 20;
/** Node takes the length of one call as a 32-bit integer. */
const LONGEST_CALL = 1 << 30;

/** Closes `fd` however `work` ends. */
export function* thenClose<R>(fd: number, work: Steps<R>): Steps<R> {
  const result = yield* orUndo(work, () => call('close', fd));
  yield* call('close', fd);
  return result;
}

/** Runs `use` on an open file, and closes it. */
export function* withFile<R>(
  path: string,
  flags: string | number,
  use: (fd: number) => Steps<R>,
): Steps<R> {
  const fd = yield* call('open', path, flags);
  return yield* thenClose(fd, use(fd));
}

/** Creates a private file that has no name, so that even a crash leaves nothing of it. */
export function* openNameless(path: string): Steps<number> {
  const fd = yield* call('open', path, 'wx+', 0o600);
  yield* orUndo(call('unlink', path), () => call('close', fd));
  return fd;
}

/** Writes every byte, at `position` or else at the descriptor's own. */
export function* writeAll(fd: number, bytes: Uint8Array, position?: number): Steps {
  for (let done = 0; done < bytes.length;) {
    const length = Math.min(bytes.length - done, LONGEST_CALL);
    done += yield* call(
      'write',
      fd,
      bytes,
      done,
      length,
      position === undefined ? null : position + done,
    );
  }
}

/** Fills `into` from `position`, and gives the part that the file had bytes for. */
export function* readAt(fd: number, into: Buffer, position: number): Steps<Buffer> {
  let done = 0;
  for (let count = 1; count > 0 && done < into.length; done += count) {
    const length = Math.min(into.length - done, LONGEST_CALL);
    count = yield* call('read', fd, into, done, length, position + done);
  }
  return into.subarray(0, done);
}

/** The start and length of each block of a range. */
function* blocksOf(start: number, end: number): Generator<[number, number]> {
  for (let at = start; at < end; at += BLOCK_SIZE) yield [at, Math.min(BLOCK_SIZE, end - at)];
}

/** Copies a range of one file to the same place in another. */
export function* copyRange(from: number, to: number, start: number, end: number): Steps {
  for (const [at, length] of blocksOf(start, end)) {
    yield* writeAll(to, yield* readAt(from, Buffer.allocUnsafe(length), at), at);
  }
}

/** Whether a file starts with `size` bytes that are in memory or at the start of another file. */
export function* startsWith(fd: number, other: number | Uint8Array, size: number): Steps<boolean> {
  for (const [at, length] of blocksOf(0, size)) {
    const expected =
      typeof other === 'number'
        ? yield* readAt(other, Buffer.allocUnsafe(length), at)
        : other.subarray(at, at + length);
    if (!(yield* readAt(fd, Buffer.allocUnsafe(length), at)).equals(expected)) return false;
  }
  return true;
}

/** Makes a change of names durable, on the systems that let a directory be opened and synced. */
export function* syncDirectory(path: string): Steps {
  const unsupported = ['EINVAL', 'ENOTSUP', 'EBADF', 'EISDIR', 'EPERM', 'EACCES'];
  yield* attempt(
    withFile(path, 'r', (fd) => call('fsync', fd)),
    unsupported,
  );
}
