import { unlessAborted } from '../../engine/unless-aborted.ts';
import { realTarget } from '../paths/real-target.ts';
import { FileQueues, type FileTurn } from '../queues/file-queues.ts';
import { awaiting, awaitSteps, type Steps } from '../steps.ts';
import type { WriteRequest } from './options.ts';
import { PendingWrite } from './pending-write.ts';

/** A write that is given the real path of its file. */
type Write<R> = (target: string, pending: PendingWrite) => Steps<R>;

const queues = /* @__PURE__ */ new FileQueues();
const unfinished = new Set<PendingWrite>();

/** Runs `work` at once. If it succeeds, earlier writes to the file never land. Sync only. */
export function* outOfTurn<R>({ name, path }: WriteRequest, work: Write<R>): Steps<R> {
  const target = yield* realTarget(name, path);
  const earlier = [...unfinished];
  for (const pending of earlier) yield* pending.hurry(target);
  const result = yield* work(target, new PendingWrite());
  for (const pending of earlier) pending.overtake(target);
  return result;
}

/** Runs `work` once the earlier writes to the same file have ended. Async only. */
export function inTurn<R>(
  { name, path, signal }: Pick<WriteRequest, 'name' | 'path' | 'signal'>,
  work: Write<R>,
): Steps<R> {
  const run = async (): Promise<R> => {
    const pending = new PendingWrite();
    unfinished.add(pending);
    let turn: FileTurn | undefined;
    try {
      turn = await queues.join(name, path);
      if (turn.ready) await unlessAborted(turn.ready, signal);
      signal?.throwIfAborted();
      return await awaitSteps(work(turn.target, pending));
    } finally {
      unfinished.delete(pending);
      turn?.end();
    }
  };
  return awaiting(run);
}
