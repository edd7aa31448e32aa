import { unlessAborted } from '../../engine/unless-aborted.ts';
import { realTarget } from '../paths/real-target.ts';
import { type Turn, Turns } from '../queues/file-queues.ts';
import { awaiting, awaitSteps, call, type Steps, succeeds } from '../steps.ts';
import type { WriteRequest } from './options.ts';

/** The place of one write among the others. A sync write cannot wait, and so overtakes the rest. */
export class Ticket {
  readonly #overtaken = new Set<string>();
  #move: { from: string; to: string; isDone: boolean } | undefined;

  /** Whether a later write to `target` has landed already. */
  isOvertaken(target: string): boolean {
    return this.#overtaken.has(target);
  }

  overtake(target: string): void {
    this.#overtaken.add(target);
  }

  /** Runs `landing`, and gives whether it happened. `renamed` is the file that it renames, if so. */
  *land(target: string, landing: Steps, renamed?: string): Steps<boolean> {
    if (this.isOvertaken(target)) return false;
    if (renamed) this.#move = { from: renamed, to: target, isDone: false };
    try {
      yield* landing;
      return true;
    } catch (error) {
      if (this.#move?.isDone) return true;
      if (this.isOvertaken(target)) return false;
      throw error;
    }
  }

  /** Its rename may be waiting for a thread. Whoever makes it first, it happens only once. */
  *hurry(target: string): Steps {
    const move = this.#move;
    if (move?.to === target) move.isDone ||= yield* succeeds(call('rename', move.from, target));
  }
}

/** A write that is given the real path of its file. */
type Write<R> = (target: string, ticket: Ticket) => Steps<R>;

const turns = /* @__PURE__ */ new Turns();
const pending = new Set<Ticket>();

/** Runs `work` at once. If it succeeds, earlier writes to the file never land. Sync only. */
export function* outOfTurn<R>({ name, path }: WriteRequest, work: Write<R>): Steps<R> {
  const target = yield* realTarget(name, path);
  const earlier = [...pending];
  for (const ticket of earlier) yield* ticket.hurry(target);
  const result = yield* work(target, new Ticket());
  for (const ticket of earlier) ticket.overtake(target);
  return result;
}

/** Runs `work` once the earlier writes to the same file have ended. Async only. */
export function inTurn<R>(
  { name, path, signal }: Pick<WriteRequest, 'name' | 'path' | 'signal'>,
  work: Write<R>,
): Steps<R> {
  const run = async (): Promise<R> => {
    const ticket = new Ticket();
    pending.add(ticket);
    let turn: Turn | undefined;
    try {
      turn = await turns.take(name, path);
      if (turn.ready) await unlessAborted(turn.ready, signal);
      signal?.throwIfAborted();
      return await awaitSteps(work(turn.target, ticket));
    } finally {
      pending.delete(ticket);
      turn?.end();
    }
  };
  return awaiting(run);
}
