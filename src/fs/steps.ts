// File logic is written once, as a generator of steps, and then run with or without blocking.
import fs from 'node:fs';
import { naming } from './file-errors.ts';

/** Goes on with the result of a step, or with its error. */
type Resume = (hasFailed: boolean, outcome: unknown) => void;

/** One piece of work, in both forms. */
interface Step {
  sync(): unknown;
  start(resume: Resume): unknown;
}

/** Work that comes to an `R`. Use one inside another with `yield*`. */
export type Steps<R = void> = Generator<Step, R, unknown>;

/** The functions of `node:fs` that have a `Sync` twin, in the forms that are used here. */
interface Calls {
  close(fd: number): void;
  fchmod(fd: number, mode: number): void;
  fchown(fd: number, uid: number, gid: number): void;
  fstat(fd: number): fs.Stats;
  fsync(fd: number): void;
  ftruncate(fd: number, size: number): void;
  link(from: string, to: string): void;
  lstat(path: string): fs.Stats;
  mkdir(path: string): void;
  open(path: string, flags: string | number, mode?: number): number;
  read(fd: number, into: Uint8Array, from: number, length: number, position: number): number;
  readdir(path: string, options: { withFileTypes: true }): fs.Dirent[];
  readFile(path: string): Buffer;
  readlink(path: string): string;
  rename(from: string, to: string): void;
  rm(path: string, options: fs.RmOptions): void;
  rmdir(path: string): void;
  stat(path: string, options: { bigint: true }): fs.BigIntStats;
  unlink(path: string): void;
  write(fd: number, bytes: Uint8Array, from: number, length: number, at: number | null): number;
}

type Callback = (error: Error | null, result?: unknown) => void;
const functions = fs as unknown as Record<string, (...args: unknown[]) => unknown>;

/** A step of a function that has a twin with a promise. */
export function* step<R>(sync: () => R, async: () => R | PromiseLike<R>): Steps<R> {
  const start = (resume: Resume): unknown =>
    Promise.resolve(async()).then(
      (result) => resume(false, result),
      (error: unknown) => resume(true, error),
    );
  return (yield { sync, start }) as R;
}

/** A step of a function that has a twin with a callback. */
export function* twinStep<R>(sync: () => R, async: (done: Callback) => unknown): Steps<R> {
  const start = (resume: Resume): unknown =>
    async((error, result) => resume(!!error, error ?? result));
  return (yield { sync, start }) as R;
}

/** Calls a function of `node:fs`. */
export function call<K extends keyof Calls>(
  name: K,
  ...args: Parameters<Calls[K]>
): Steps<ReturnType<Calls[K]>> {
  return twinStep(
    () => functions[`${name}Sync`](...args) as ReturnType<Calls[K]>,
    (done) => functions[name](...args, done),
  );
}

export function hasCode(error: unknown, codes: readonly string[]): boolean {
  return codes.includes((Object(error) as { code: string }).code);
}

/** Gives `undefined` in place of an error with one of `codes`; without them, of any error. */
export function* attempt<R>(steps: Steps<R>, codes?: readonly string[]): Steps<R | undefined> {
  try {
    return yield* steps;
  } catch (error) {
    if (codes && !hasCode(error, codes)) throw error;
    return undefined;
  }
}

/** Like `attempt`, for steps without a result: gives whether they worked. */
export function* succeeds(steps: Steps<unknown>, codes?: readonly string[]): Steps<boolean> {
  function* marked(): Steps<true> {
    yield* steps;
    return true;
  }
  return (yield* attempt(marked(), codes)) ?? false;
}

/** Undoes something if `steps` fail. A failure to undo never hides the first error. */
export function* orUndo<R>(steps: Steps<R>, undo: () => Steps<unknown>): Steps<R> {
  try {
    return yield* steps;
  } catch (error) {
    yield* attempt(undo());
    throw error;
  }
}

/** Names `path` in the errors of system calls that were made on a descriptor or on its behalf. */
export function* about<R>(path: string, steps: Steps<R>): Steps<R> {
  try {
    return yield* steps;
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.syscall && failure.path !== undefined && failure.path !== path) {
      failure.message += `, for '${path}'`;
      failure.path = path;
    }
    throw naming(error, path);
  }
}

export function runSteps<R>(steps: Steps<R>): R {
  for (let next = steps.next(); ;) {
    if (next.done) return next.value;
    let result: unknown;
    try {
      result = next.value.sync();
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
}

/** Runs steps without blocking, and without a promise for each. */
export function startSteps<R>(
  steps: Steps<R>,
  resolve: (result: R) => void,
  reject: (error: unknown) => void,
): void {
  const resume: Resume = (hasFailed, outcome) => {
    let next: IteratorResult<Step, R>;
    try {
      next = hasFailed ? steps.throw(outcome) : steps.next(outcome);
    } catch (error) {
      return reject(error);
    }
    if (next.done) return resolve(next.value);
    try {
      next.value.start(resume);
    } catch (error) {
      resume(true, error);
    }
  };
  resume(false, undefined);
}

export function awaitSteps<R>(steps: Steps<R>): Promise<R> {
  return new Promise((resolve, reject) => startSteps(steps, resolve, reject));
}

/** A step of work that has no sync form, for steps that only `awaitSteps` runs. */
export function awaiting<R>(work: () => R | PromiseLike<R>): Steps<R> {
  return step(work as () => R, work);
}
