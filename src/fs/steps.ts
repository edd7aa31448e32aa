// File logic is written once, as a generator of steps, and then run with or without blocking.
import fs from 'node:fs';
import { hasCode, naming } from './file-errors.ts';

type Callback = (error: Error | null, result?: unknown) => void;
type Settle = (hasFailed: boolean, outcome: unknown) => void;

/**
 * One piece of work, in a blocking and a non-blocking form. It keeps its own outcome, so that a
 * generator can hand on the steps of another without passing anything back.
 */
export class Step {
  private readonly sync: () => unknown;
  private readonly async: (settle: Settle) => unknown;
  private hasFailed = false;
  private outcome: unknown = undefined;

  constructor(sync: () => unknown, async: (settle: Settle) => unknown) {
    this.sync = sync;
    this.async = async;
  }

  run(): void {
    try {
      this.outcome = this.sync();
    } catch (error) {
      this.hasFailed = true;
      this.outcome = error;
    }
  }

  start(onEnd: () => void): void {
    const settle: Settle = (hasFailed, outcome) => {
      this.hasFailed = hasFailed;
      this.outcome = outcome;
      onEnd();
    };
    try {
      this.async(settle);
    } catch (error) {
      settle(true, error);
    }
  }

  /** Hands itself to whoever runs the steps, and then gives its result or throws its error. */
  *perform<R>(): Steps<R> {
    yield this;
    if (this.hasFailed) throw this.outcome;
    return this.outcome as R;
  }
}

/** Work that comes to an `R`. Use one inside another with `yield*`. */
export type Steps<R = void> = Generator<Step, R, undefined>;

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

/** A step of a function that has a twin with a promise. */
export function step<R>(sync: () => R, async: () => R | PromiseLike<R>): Steps<R> {
  return new Step(sync, (settle) =>
    Promise.resolve(async()).then(
      (result) => settle(false, result),
      (error: unknown) => settle(true, error),
    ),
  ).perform();
}

/** A step of a function that has a twin with a callback. */
export function twinStep<R>(sync: () => R, async: (done: Callback) => unknown): Steps<R> {
  return new Step(sync, (settle) =>
    async((error, result) => settle(!!error, error ?? result)),
  ).perform();
}

/** The `await` of steps. When they are run with blocking, `work` must not give a promise. */
export function awaiting<R>(work: () => R | PromiseLike<R>): Steps<R> {
  return step(work as () => R, work);
}

/** Calls a function of `node:fs`. */
export function call<K extends keyof Calls>(
  name: K,
  ...args: Parameters<Calls[K]>
): Steps<ReturnType<Calls[K]>> {
  const functions = fs as unknown as Record<string, (...args: unknown[]) => unknown>;
  return twinStep(
    () => functions[`${name}Sync`](...args) as ReturnType<Calls[K]>,
    (done) => functions[name](...args, done),
  );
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

/** Runs steps to their result, blocking on each. */
export function runSteps<R>(steps: Steps<R>): R {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    next.value.run();
  }
}

/** Runs steps without blocking, and without a promise for each. */
export function startSteps<R>(
  steps: Steps<R>,
  resolve: (result: R) => void,
  reject: (error: unknown) => void,
): void {
  const resume = (): void => {
    let next: IteratorResult<Step, R>;
    try {
      next = steps.next();
    } catch (error) {
      return reject(error);
    }
    if (next.done) resolve(next.value);
    else next.value.start(resume);
  };
  resume();
}

export function awaitSteps<R>(steps: Steps<R>): Promise<R> {
  return new Promise((resolve, reject) => startSteps(steps, resolve, reject));
}
