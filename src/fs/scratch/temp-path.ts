import { thenClose } from '../descriptors.ts';
import { ASYNC_DISPOSE_KEY, DISPOSE_KEY } from '../dispose-keys.ts';
import { awaitSteps, call, orUndo, runSteps, type Steps } from '../steps.ts';
import { patiently } from '../windows.ts';

/** A temporary file or directory that only its owner can read. Disposing it removes it. */
export interface TempPath extends Disposable, AsyncDisposable {
  /** Absolute. */
  readonly path: string;
  /** Removes it and all that is in it, if it is still there. */
  remove(): Promise<void>;
}

const removal = (path: string): Steps =>
  patiently(() => call('rm', path, { recursive: true, force: true }));

export function tempPath(path: string): TempPath {
  const remove = (): Promise<void> => awaitSteps(removal(path));
  return {
    path,
    remove,
    [ASYNC_DISPOSE_KEY]: remove,
    [DISPOSE_KEY]: () => runSteps(removal(path)),
  };
}

/** Closes a new temporary file after `filling`, and removes it if that fails. */
export function* filledTempPath(
  path: string,
  fd: number,
  filling: Steps<unknown>,
): Steps<TempPath> {
  yield* orUndo(thenClose(fd, filling), () => removal(path));
  return tempPath(path);
}
