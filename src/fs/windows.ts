import { setTimeout as sleep } from 'node:timers/promises';
import { blockFor } from '../engine/timer.ts';
import { hasCode } from './file-errors.ts';
import { step, type Steps } from './steps.ts';

/** What Windows says of a file that another program has open, or whose removal is under way. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

/** The pauses between tries, in milliseconds: about four seconds in all. */
const PAUSES = [5, 10, 20, 40, 80, 160, 320, 500, 500, 500, 500, 500, 500, 500];

export const isWindows = (): boolean => process.platform === 'win32';

/** Whether an error may only mean that a virus scanner or an indexer has the file open. */
export const isInUse = (error: unknown): boolean => isWindows() && hasCode(error, IN_USE);

/** Makes a call, and makes it again for a while if it fails in a way that may pass. */
export function* patiently<R>(work: () => Steps<R>, mayPass = isInUse, pauses = PAUSES): Steps<R> {
  for (const pause of pauses) {
    try {
      return yield* work();
    } catch (error) {
      if (!mayPass(error)) throw error;
    }
    yield* step(
      () => blockFor(pause),
      () => sleep(pause),
    );
  }
  return yield* work();
}
