import { realTarget } from '../paths/real-target.ts';
import { awaitSteps } from '../steps.ts';

/** A place in the queue for one file. */
export interface Turn {
  /** The file, by a path without links. */
  target: string;
  /** Resolves once every earlier turn has ended; `undefined` if there is none. */
  ready: Promise<unknown> | undefined;
  /** Must be called, whether or not the turn came. */
  end: () => void;
}

/** Queues the work on each file in call order, by whichever path or link the file is named. */
export class Turns {
  readonly #queues = new Map<string, { size: number; last: Promise<unknown> | undefined }>();
  #admitted: Promise<unknown> | undefined;

  take(name: string, path: string): Promise<Turn> {
    const finding = awaitSteps(realTarget(name, path));
    // Links are followed side by side, but callers join their queues one after another.
    const turn = Promise.allSettled([this.#admitted, finding])
      .then(() => finding)
      .then((target) => this.#join(target));
    this.#admitted = turn;
    return turn;
  }

  #join(target: string): Turn {
    const queue = this.#queues.get(target) ?? { size: 0, last: undefined };
    this.#queues.set(target, queue);
    const ready = queue.last;
    let pass: (after: unknown) => void;
    queue.last = new Promise((resolve) => (pass = resolve));
    queue.size++;
    const end = (): void => {
      pass(ready);
      if (--queue.size === 0) this.#queues.delete(target);
    };
    return { target, ready, end };
  }
}
