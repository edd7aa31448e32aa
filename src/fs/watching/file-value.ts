import { resolve } from 'node:path';
import { onAbort } from '../../engine/on-abort.ts';
import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import { checkOptionalSignal } from '../../errors/check-signal.ts';
import {
  checkFunction,
  checkNumber,
  checkOptionalFunction,
  checkOptions,
} from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import { ASYNC_DISPOSE_KEY, DISPOSE_KEY } from '../dispose-keys.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { TrackedFiles } from './tracked-files.ts';

const FIRST_LOAD_TRIES = 50;

/** The second argument of the `load` of {@link fileValue}. */
export interface FileValueContext {
  /** Follows one more file, which need not exist, and gives back its path. */
  include: (path: FilePath) => string;
}

/** Options of {@link fileValue}. */
export interface FileValueOptions<T> {
  /** Milliseconds between checks; 1000 by default. With `Infinity`, only `refresh()` checks. */
  pollInterval?: number | undefined;
  /** Called after each reload that succeeds. */
  onChange?: ((value: T, previous: T) => unknown) | undefined;
  /** Called when a reload or `onChange` fails. By default the error becomes a process warning. */
  onError?: ((error: unknown) => unknown) | undefined;
  /** Stops the following, as `close()` does. */
  signal?: AbortSignal | undefined;
}

/** A value that follows files. It does not keep the process alive. */
export interface FileValue<T> extends Disposable, AsyncDisposable {
  /** The result of the last load that succeeded. */
  readonly value: T;
  /** Why the last load failed; `undefined` if it succeeded. */
  readonly error: unknown;
  /** The absolute paths that are being followed. */
  readonly files: string[];
  /** Checks the files now, and resolves to whether a new value was loaded. */
  refresh(): Promise<boolean>;
  /** Stops following. The value stays. */
  close(): void;
}

function warn(error: unknown): void {
  try {
    process.emitWarning(isError(error) ? error : String(error));
  } catch {
    // Node refuses an error from another realm.
    process.emitWarning(String(error));
  }
}

/**
 * Loads a value from files, and again whenever one of them is written, replaced, made or removed.
 * `load` gets `paths` as strings, and may `include` further files. A load during which a file
 * changed is thrown away, and after one that fails the last good value stays.
 *
 * Memory: the current value and a record of each tracked file. During a reload, the new value too.
 *
 * @throws What the first load throws; an error with the code `EBUSY` if files never hold still.
 *
 * @tasks reload a file when it changes, watch a file
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises';
 * import { fileValue } from 'iterloom/fs';
 *
 * await writeFile('limit.txt', '10');
 * using limit = await fileValue('limit.txt', async (path) => Number(await readFile(path, 'utf8')));
 * limit.value; // => 10
 *
 * await writeFile('limit.txt', '20');
 * await limit.refresh(); // or wait for the next poll
 * limit.value; // => 20
 * ```
 */
export async function fileValue<const P extends FilePath | readonly FilePath[], T>(
  paths: P,
  load: (paths: P extends FilePath ? string : string[], context: FileValueContext) => T,
  options: FileValueOptions<Awaited<T>> = {},
): Promise<FileValue<Awaited<T>>> {
  checkFunction('fileValue', 'load', load);
  checkOptions('fileValue', options);
  const { pollInterval = 1000, onChange, onError = warn, signal } = options;
  if (pollInterval !== Infinity) checkNumber('fileValue', 'pollInterval', pollInterval, 1);
  checkOptionalFunction('fileValue', 'onChange', onChange);
  checkFunction('fileValue', 'onError', onError);
  checkOptionalSignal('fileValue', signal);
  // Absolute, so that reloads are not led astray by a change of working directory.
  const roots = ([paths].flat() as FilePath[]).map((path) =>
    resolve(toPath('fileValue', path, 'paths')),
  );
  const tracked = new TrackedFiles(roots);
  const read = async (track: (path: string) => void): Promise<Awaited<T>> => {
    const include = (given: FilePath): string => {
      const path = toPath('include', given);
      track(path);
      return path;
    };
    return await load((Array.isArray(paths) ? [...roots] : roots[0]) as never, { include });
  };

  let value = await firstLoad(tracked, read, signal);
  let error: unknown;
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let lastCheck = Promise.resolve(false);

  const check = async (): Promise<boolean> => {
    const outcome = !isClosed && (await tracked.haveChanged()) && (await tracked.load(read));
    if (!outcome || isClosed) return false;
    if (outcome.status === 'torn') return false;
    if (outcome.status === 'failed') {
      notify(() => onError((error = outcome.error)), warn);
      return false;
    }
    const previous = value;
    [value, error] = [outcome.value, undefined];
    notify(() => onChange?.(outcome.value, previous), onError);
    return true;
  };
  const refresh = (): Promise<boolean> => (lastCheck = lastCheck.then(check));
  const poll = (): void => {
    if (isClosed || pollInterval === Infinity) return;
    timer = setTimeout(() => void refresh().then(poll), Math.min(pollInterval, LONGEST_TIMER_MS));
    timer.unref();
  };
  const close = (): void => {
    isClosed = true;
    clearTimeout(timer);
    stopListening?.();
  };
  signal?.throwIfAborted();
  const stopListening = signal && onAbort(signal, close);
  poll();
  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get files() {
      return tracked.paths;
    },
    refresh,
    close,
    [DISPOSE_KEY]: close,
    [ASYNC_DISPOSE_KEY]: () => Promise.resolve(close()),
  };
}

/** Listeners are not awaited, so that one may call `refresh()` and wait for it. */
function notify(listener: () => unknown, onFailure: (error: unknown) => unknown): void {
  new Promise((settle) => settle(listener())).catch(onFailure).catch(warn);
}

async function firstLoad<T>(
  tracked: TrackedFiles,
  read: (include: (path: string) => void) => Promise<T>,
  signal: AbortSignal | undefined,
): Promise<T> {
  for (let tries = 0; tries < FIRST_LOAD_TRIES; tries++) {
    signal?.throwIfAborted();
    const outcome = await tracked.load(read);
    if (outcome.status === 'loaded') return outcome.value;
    if (outcome.status === 'failed') throw outcome.error;
  }
  const message = `fileValue: ${tracked.paths.join(', ')} changed during every load`;
  throw Object.assign(new Error(message), { code: 'EBUSY' });
}
