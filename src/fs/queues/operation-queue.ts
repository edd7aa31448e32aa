import { fileError } from '../file-errors.ts';
import { awaitSteps, type Steps } from '../steps.ts';

/** Runs the operations of one open object in call order, and refuses any that follow its end. */
export class Serial {
  readonly #name: string;
  readonly #path: string;
  /** Unset while idle, so that an operation then starts within its call. */
  #last: Promise<void> | undefined;
  #isClosed = false;

  constructor(name: string, path: string) {
    this.#name = name;
    this.#path = path;
  }

  run<R>(steps: Steps<R>): Promise<R> {
    if (this.#isClosed)
      return Promise.reject(fileError(this.#name, 'EBADF', this.#path, 'is closed'));
    const start = (): Promise<R> => awaitSteps(steps);
    const result = this.#last ? this.#last.then(start) : start();
    const settle = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = (this.#last = result.then(settle, settle));
    return result;
  }

  /** Runs the last operation. */
  finish<R>(steps: Steps<R>): Promise<R> {
    const result = this.run(steps);
    this.#isClosed = true;
    return result;
  }

  /** Like `finish`, but if that has been called it only waits. */
  async close(steps: Steps): Promise<void> {
    await (this.#isClosed ? this.#last : this.finish(steps));
  }
}
