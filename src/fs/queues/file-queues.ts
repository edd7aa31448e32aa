import { realTarget } from '../paths/real-target.ts';
import { awaitSteps } from '../steps.ts';
import { Queue, type Turn } from './queue.ts';

/** A place in the queue for one file. */
export interface FileTurn extends Turn {
  /** The file, by a path without links. */
  target: string;
}

/** Queues the work on each file in call order, by whichever path or link the file is named. */
export class FileQueues {
  readonly #queues = new Map<string, Queue>();
  #admitted: Promise<unknown> | undefined;

  join(name: string, path: string): Promise<FileTurn> {
    const finding = awaitSteps(realTarget(name, path));
    // Links are followed side by side, but callers join their queues one after another.
    const turn = Promise.allSettled([this.#admitted, finding])
      .then(() => finding)
      .then((target) => ({ target, ...this.#queueFor(target).join() }));
    this.#admitted = turn;
    return turn;
  }

  #queueFor(target: string): Queue {
    const queue = this.#queues.get(target) ?? new Queue(() => this.#queues.delete(target));
    this.#queues.set(target, queue);
    return queue;
  }
}
