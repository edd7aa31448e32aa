import type { BigIntStats } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Closing } from '../../engine/cursor.ts';
import { hasCode, isMissing } from '../file-errors.ts';
import { type FileIdentity, isSameFile } from '../file-identity.ts';
import type { Flow, Resource } from '../flow.ts';
import { awaiting, type Steps } from '../steps.ts';
import { isWindows } from '../windows.ts';
import { FileSource } from './file-source.ts';

const READ_SIZE = 2 ** 18;

/** How many of the bytes last read are read again, to notice a file emptied and refilled. */
const OVERLAP = 1024;

/** One life of the file at a path: from when it is there until it is truncated or replaced. */
export class FollowedFile implements Resource {
  readonly isAsync = true;
  readonly path: string;
  /** The offset at which the caller wants to begin. */
  readonly start: number;
  /** Whether that is where the file ended at the call. */
  readonly startsAtEnd: boolean;
  private readonly pollInterval: number;
  private readonly file: FileSource;
  private identity: FileIdentity | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `start` is an offset, or the state of a file whose end is meant. */
  constructor(path: string, pollInterval: number, start: number | BigIntStats) {
    this.path = path;
    this.pollInterval = pollInterval;
    this.file = new FileSource(path, true);
    this.identity = typeof start === 'number' ? undefined : start;
    this.start = typeof start === 'number' ? start : Number(start.size);
    this.startsAtEnd = this.identity !== undefined && this.start > 0;
  }

  /** Gives whether there is a file for which `start` holds. If there is none at all, it pauses. */
  *open(): Steps<boolean> {
    try {
      const stats = yield* this.file.stat();
      if (!stats.isFile()) throw new Error(`follow: ${this.path} is not a regular file`);
      return stats.size >= this.start && isSameFile((this.identity ??= stats), stats);
    } catch (error) {
      if (!isMissing(error)) throw error;
      yield* this.pause();
      return false;
    }
  }

  /** Yields what the file holds from `start` on, and what is added, until this life of it ends. */
  *read(start: number): Flow {
    let offset = start;
    let seen = yield* this.readAt(Math.max(start - OVERLAP, 0), Math.min(start, OVERLAP));
    for (let isReplaced = false; ;) {
      const bytes = yield* this.readAt(offset - seen.length, seen.length + READ_SIZE);
      if (Buffer.compare(bytes.subarray(0, seen.length), seen) !== 0) return;
      const fresh = bytes.subarray(seen.length);
      if (fresh.length > 0) {
        offset += fresh.length;
        // A copy, since the block is the caller's to change.
        seen = new Uint8Array(bytes.subarray(-OVERLAP));
        yield fresh;
      } else if (isReplaced) {
        return;
      } else {
        yield* this.pause();
        isReplaced = yield* awaiting(() => this.hasSuccessor());
      }
    }
  }

  readAt(position: number, length: number): Steps<Uint8Array> {
    return awaiting(() => this.file.readBlock(length, position));
  }

  close(): Closing {
    clearTimeout(this.timer);
    return this.file.close();
  }

  /** Until the new file has content, the writer may not have let go of the old one. */
  private async hasSuccessor(): Promise<boolean> {
    try {
      const current = await stat(this.path, { bigint: true });
      return current.size > 0 && !isSameFile(current, this.identity as FileIdentity);
    } catch (error) {
      if (isMissing(error)) return false;
      // Windows may keep the name of a removed file taken until we close it.
      if (isWindows() && hasCode(error, ['EPERM'])) return true;
      throw error;
    }
  }

  private pause(): Steps<unknown> {
    return awaiting(
      () => new Promise((resolve) => (this.timer = setTimeout(resolve, this.pollInterval))),
    );
  }
}
