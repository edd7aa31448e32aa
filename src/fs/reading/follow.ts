import { type Stats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkInteger, checkNumber, checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { Decoder } from '../../text/decoder.ts';
import { findBom, isBreak, SAMPLE_SIZE } from '../../text/detect-encoding.ts';
import { type DecodeLinesOptions, LineCursor } from '../../text/line-cursor.ts';
import { isMissing, unlessMissing } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { type Flow, FlowCursor, type Resource } from '../flow.ts';
import { awaiting, type Steps } from '../steps.ts';
import { FileSource, isSameFile } from './file-source.ts';
import { placeFrom, resumeAt } from './open-text.ts';

/** Options of `follow`. */
export interface FollowOptions extends DecodeLinesOptions {
  /** The byte to begin at: 0 by default. `'end'` gives only what is written after the call. */
  start?: number | 'end' | undefined;
  /** The time between looks at a file that has nothing new: 100 ms by default. */
  pollInterval?: number | undefined;
}

const READ_SIZE = 2 ** 16;

/** How many of the bytes last read are read again, to notice a file emptied and refilled. */
const OVERLAP = 1024;

/** One life of the file at a path: from when it is there until it is truncated or replaced. */
class Generation implements Resource {
  readonly isAsync = true;
  private readonly path: string;
  private readonly pollInterval: number;
  private readonly file: FileSource;
  private timer: NodeJS.Timeout | undefined;

  constructor(path: string, pollInterval: number) {
    this.path = path;
    this.pollInterval = pollInterval;
    this.file = new FileSource(path, true);
  }

  /** `start` holds only for the file that `origin` describes, if that is given. */
  *read(decoder: Decoder, start: number, origin?: Stats): Flow {
    const stats = yield* this.open();
    if (!stats || stats.size < start || (origin && !isSameFile(origin, stats))) return;
    let offset = start;
    let seen = yield* this.readAt(Math.max(start - OVERLAP, 0), Math.min(start, OVERLAP));
    if (start > 0) resumeAt(start, yield* this.readAt(0, SAMPLE_SIZE), decoder, this.path);
    for (let isReplaced = false; ;) {
      const bytes = yield* this.readAt(offset - seen.length, seen.length + READ_SIZE);
      if (Buffer.compare(bytes.subarray(0, seen.length), seen) !== 0) return;
      const fresh = bytes.subarray(seen.length);
      if (fresh.length > 0) {
        // More may be long in coming, so a first line is all that detection gets.
        if (offset === 0 && !findBom(fresh) && fresh.some(isBreak)) decoder.inspect(fresh);
        offset += fresh.length;
        seen = bytes.subarray(-OVERLAP);
        yield fresh;
      } else if (isReplaced) {
        return;
      } else {
        yield* this.pause();
        // Until the new file has content, the writer may not have let go of the old one.
        const current = yield* awaiting(() => unlessMissing(stat(this.path)));
        isReplaced = current !== undefined && current.size > 0 && !isSameFile(current, stats);
      }
    }
  }

  close(): Closing {
    clearTimeout(this.timer);
    return this.file.close();
  }

  /** Gives undefined, after a pause, if there is no file. */
  private *open(): Steps<Stats | undefined> {
    try {
      const stats = yield* this.file.stat();
      if (stats.isFile()) return stats;
      throw new Error(`follow: ${this.path} is not a regular file`);
    } catch (error) {
      if (!isMissing(error)) throw error;
      yield* this.pause();
      return undefined;
    }
  }

  private readAt(position: number, length: number): Steps<Uint8Array> {
    return awaiting(() => this.file.readBlock(length, position));
  }

  private pause(): Steps<unknown> {
    return awaiting(
      () => new Promise((resolve) => (this.timer = setTimeout(resolve, this.pollInterval))),
    );
  }
}

/** Reads one generation after another, each with its own encoding and line numbers. */
class FollowCursor extends Cursor<string> {
  private readonly path: string;
  private readonly options: FollowOptions;
  private lines: LineCursor;

  constructor(path: string, options: FollowOptions, start: number, origin?: Stats) {
    super(true);
    this.path = path;
    this.options = options;
    this.lines = this.nextGeneration(start, origin);
  }

  pull(): Pulled<string> {
    for (;;) {
      const line = this.lines.pull();
      if (line !== DONE) return line;
      this.lines = this.nextGeneration(0);
    }
  }

  protected override release(): Closing {
    return this.lines.close();
  }

  private nextGeneration(start: number, origin?: Stats): LineCursor {
    const { path, options } = this;
    const decoder = new Decoder('follow', options);
    const generation = new Generation(path, options.pollInterval ?? 100);
    const bytes = new FlowCursor(generation, generation.read(decoder, start, origin));
    return new LineCursor('follow', bytes, decoder, options, placeFrom(path, start));
  }
}

/**
 * Yields a file's lines and then each line that is added, as `tail -F` does, until it is stopped.
 * It waits for the file to exist and for each line to be complete. When the file is truncated or
 * rotated, it finishes the old content and goes on from the start of the new.
 *
 * Memory: one block and one line.
 *
 * @throws As `lines` does.
 *
 * @example
 * ```ts
 * import { appendFileSync } from 'node:fs';
 * import { find } from 'iterloom';
 * import { follow } from 'iterloom/fs';
 *
 * setTimeout(() => appendFileSync('server.log', 'starting\nready on 8080\n'), 10);
 * await find(follow('server.log'), (line) => line.startsWith('ready')); // => 'ready on 8080'
 * ```
 */
export function follow(path: FilePath, options: FollowOptions = {}): AsyncLazyIterator<string> {
  const name = 'follow';
  const file = toPath(name, path);
  checkOptions(name, options);
  const { start = 0, pollInterval = 1, signal } = options;
  checkNumber(name, 'pollInterval', pollInterval, 1);
  if (start !== 'end') checkInteger(name, 'start', start);
  const origin = start === 'end' ? statSync(file, { throwIfNoEntry: false }) : undefined;
  const offset = start === 'end' ? (origin?.size ?? 0) : start;
  const cursor = new FollowCursor(file, { ...options }, offset, origin);
  return lazy<AsyncSource, string>(abortable(name, cursor, signal));
}
