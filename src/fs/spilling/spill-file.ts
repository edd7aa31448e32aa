import { openNameless, readAt, writeAll } from '../descriptors.ts';
import { hasCode } from '../file-errors.ts';
import { tempName } from '../paths/temp-name.ts';
import { awaitSteps, call, runSteps, type Steps } from '../steps.ts';

/** Where a block lies in the file. */
export interface Extent {
  start: number;
  length: number;
}

/** One private file without a name, which holds any number of runs behind one descriptor. */
export class SpillFile {
  size = 0;
  private readonly name: string;
  private readonly directory: string;
  private fd: number | undefined;
  /** The calls in the thread pool. Their descriptor must not be closed, and so reused, under them. */
  private readonly pending = new Set<Promise<unknown>>();
  private closing: Promise<void> | undefined;

  constructor(name: string, directory: string) {
    this.name = name;
    this.directory = directory;
  }

  /** One call must have ended before the next. */
  append(bytes: Uint8Array): Promise<void> {
    const start = this.size;
    this.size += bytes.length;
    return this.track(this.write(bytes, start));
  }

  read({ start, length }: Extent): Promise<Uint8Array> {
    return this.track(readAt(this.fd as number, Buffer.allocUnsafeSlow(length), start));
  }

  close(): Promise<void> {
    return (this.closing ??= Promise.allSettled(this.pending).then(() =>
      this.fd === undefined ? undefined : awaitSteps(call('close', this.fd)),
    ));
  }

  private *write(bytes: Uint8Array, start: number): Steps {
    const { directory } = this;
    // Without waiting, so that no `process.exit` can come while the file still has a name.
    this.fd ??= runSteps(openNameless(tempName(this.name, { directory, prefix: 'sort-' })));
    yield* writeAll(this.fd, bytes, start);
  }

  /** The promise may be awaited late, or never, without an unhandled rejection. */
  private track<R>(steps: Steps<R>): Promise<R> {
    const work = awaitSteps(steps).catch((cause: unknown) => Promise.reject(this.explain(cause)));
    const forget = (): boolean => this.pending.delete(work);
    this.pending.add(work);
    work.then(forget, forget);
    return work;
  }

  private explain(cause: unknown): Error {
    const { directory: path, size } = this;
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const problem = hasCode(cause, ['ENOSPC', 'EDQUOT', 'EFBIG'])
      ? `no space is left for a temporary file in '${path}' (${code} at ${size} bytes)`
      : `cannot use a temporary file in '${path}' (${message})`;
    const error = new Error(`${this.name}: ${problem}; pass another tempDirectory`, { cause });
    return Object.assign(error, { code, path });
  }
}
