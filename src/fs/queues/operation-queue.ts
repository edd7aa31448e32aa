import { fileError } from '../file-errors.ts';
import { awaitSteps, type Steps } from '../steps.ts';
import { Queue } from './queue.ts';

/** Runs the operations of one open object in call order, and refuses any that follow its end. */
export class OperationQueue {
  readonly #name: string;
  readonly #path: string;
  readonly #queue = new Queue();
  #isClosed = false;

  constructor(name: string, path: string) {
    this.#name = name;
    this.#path = path;
  }

  /** If nothing else is running, the operation starts within this call. */
  run<R>(steps: Steps<R>): Promise<R> {
    if (this.#isClosed)
      return Promise.reject(fileError(this.#name, 'EBADF', this.#path, 'is closed'));
    const { ready, end } = this.#queue.join();
    const result = ready ? ready.then(() => awaitSteps(steps)) : awaitSteps(steps);
    result.then(end, end);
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
    if (!this.#isClosed) return this.finish(steps);
    const { ready, end } = this.#queue.join();
    end();
    await ready;
  }
}
