import { call, type Steps, succeeds } from '../steps.ts';
import { patiently } from '../windows.ts';

/** A write that has not landed yet. A sync write cannot wait for it, and so may overtake it. */
export class PendingWrite {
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
    if (move?.to !== target) return;
    move.isDone ||= yield* succeeds(patiently(() => call('rename', move.from, target)));
  }
}
