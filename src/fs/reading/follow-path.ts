import { statSync } from 'node:fs';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import { checkInteger, checkNumber, checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { FollowedFile } from './followed-file.ts';

/** Options of `followBytes`. */
export interface FollowBytesOptions {
  /** The byte to begin at: 0 by default. `'end'` gives only what is written after the call. */
  start?: number | 'end' | undefined;
  /** The time between looks at a file that has nothing new: 100 ms by default. */
  pollInterval?: number | undefined;
  /** Stops the following, with the signal's reason as the error. */
  signal?: AbortSignal | undefined;
}

/** Reads one cursor after another, without end. */
class SuccessionCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  private readonly next: () => Cursor<T>;
  private current: Cursor<T>;

  constructor(first: Cursor<T>, next: () => Cursor<T>) {
    super();
    this.current = first;
    this.next = next;
  }

  pull(): Pulled<T> {
    for (;;) {
      const item = this.current.pull();
      if (item !== DONE) return item;
      this.current = this.next();
    }
  }

  protected override release(): Closing {
    return this.current.close();
  }
}

/** Checks the arguments, and gives what `read` makes of each file that comes to be at `path`. */
export function followPath<T>(
  name: string,
  given: FilePath,
  options: FollowBytesOptions,
  read: (file: FollowedFile) => Cursor<T>,
): Cursor<T> {
  const path = toPath(name, given);
  checkOptions(name, options);
  const { start = 0, pollInterval = 100, signal } = options;
  checkNumber(name, 'pollInterval', pollInterval, 1);
  if (start !== 'end') checkInteger(name, 'start', start);
  const from =
    start === 'end' ? (statSync(path, { bigint: true, throwIfNoEntry: false }) ?? 0) : start;
  const first = read(new FollowedFile(path, pollInterval, from));
  const next = (): Cursor<T> => read(new FollowedFile(path, pollInterval, 0));
  return abortable(name, new SuccessionCursor(first, next), signal);
}
