import { openNameless, readAt, writeAll } from '../descriptors.ts';
import { hasCode } from '../file-errors.ts';
import { tempName } from '../paths/temp-name.ts';
import { awaiting, awaitSteps, call, type Steps } from '../steps.ts';

/** Where a block lies in the file. */
export interface Extent {
  start: number;
  length: number;
}

/** One private file without a name, which holds any number of runs behind one descriptor. */
export class SpillFile {
  private readonly directory: string;
  private fd: number | undefined;
  private size = 0;
  /** The call in the thread pool. Its descriptor must not be closed, and so reused, under it. */
  private pending: Promise<unknown> | undefined;
  private closing: Promise<void> | undefined;

  constructor(directory: string) {
    this.directory = directory;
  }

  *append(bytes: Uint8Array): Steps<Extent> {
    const start = this.size;
    yield* this.track(this.write(bytes));
    return { start, length: bytes.length };
  }

  read({ start, length }: Extent): Steps<Uint8Array> {
    // Typed arrays among the items become views of this buffer, so it is never shared or reused.
    return this.track(readAt(this.fd as number, Buffer.allocUnsafeSlow(length), start));
  }

  close(): Promise<void> {
    return (this.closing ??= Promise.allSettled([this.pending]).then(() =>
      this.fd === undefined ? undefined : awaitSteps(call('close', this.fd)),
    ));
  }

  private *write(bytes: Uint8Array): Steps {
    const { directory } = this;
    this.fd ??= yield* openNameless(tempName('sortLarge', { directory, prefix: 'sort-' }));
    yield* writeAll(this.fd, bytes, this.size);
    this.size += bytes.length;
  }

  private *track<R>(steps: Steps<R>): Steps<R> {
    try {
      return yield* awaiting(() => (this.pending = awaitSteps(steps)) as Promise<R>);
    } catch (cause) {
      const { directory: path, size } = this;
      const { code, message } = cause as NodeJS.ErrnoException;
      const problem = hasCode(cause, ['ENOSPC', 'EDQUOT', 'EFBIG'])
        ? `no space is left for a temporary file in '${path}', after ${size} bytes (${code ?? ''})`
        : `cannot use a temporary file in '${path}' (${message})`;
      const error = new Error(`sortLarge: ${problem}; pass another tempDirectory`, { cause });
      throw Object.assign(error, { code, path });
    }
  }
}
