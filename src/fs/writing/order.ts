import { attempt, awaiting, awaitSteps, call, type Steps } from '../steps.ts';
import { type Turn, Turns, unlessAborted } from '../turns.ts';
import type { WriteRequest } from './options.ts';

/** Lets a write land, unless a later one already has. */
export interface Ticket {
  /** Runs `landing`, which moves `staged` if that is given, and gives whether it happened. */
  land(target: string, landing: Steps, staged?: string): Steps<boolean>;
}

/** An async write that has not ended. A sync write cannot wait for it, and so overtakes it. */
class PendingWrite implements Ticket {
  readonly #overtaken = new Set<string>();
  #moving: { target: string; staged: string | undefined } | undefined;

  *land(target: string, landing: Steps, staged?: string): Steps<boolean> {
    if (this.#overtaken.has(target)) return false;
    this.#moving = { target, staged };
    try {
      yield* landing;
      return true;
    } catch (error) {
      if (this.#overtaken.has(target)) return false;
      throw error;
    }
  }

  *overtake(target: string): Steps {
    this.#overtaken.add(target);
    // Its rename may be waiting for a thread. Without its file, that has happened or never will.
    const staged = this.#moving?.target === target && this.#moving.staged;
    if (staged) yield* attempt(call('unlink', staged));
  }
}

const turns = /* @__PURE__ */ new Turns();
const pending = new Set<PendingWrite>();

/** The ticket of every sync write. */
export const overtaking: Ticket = {
  *land(target, landing) {
    for (const write of pending) yield* write.overtake(target);
    yield* landing;
    return true;
  },
};

/** Runs `work` once the earlier writes to the same file have ended. Async only. */
export function inTurn<R>(
  { name, path, signal }: Pick<WriteRequest, 'name' | 'path' | 'signal'>,
  work: (target: string, ticket: Ticket) => Steps<R>,
): Steps<R> {
  const run = async (): Promise<R> => {
    const ticket = new PendingWrite();
    pending.add(ticket);
    let turn: Turn | undefined;
    try {
      turn = await turns.take(name, path);
      await unlessAborted(turn.ready, signal);
      return await awaitSteps(work(turn.target, ticket));
    } finally {
      pending.delete(ticket);
      turn?.end();
    }
  };
  return awaiting(run);
}
