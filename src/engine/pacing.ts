// A source that is always ready keeps timers and I/O from running, and with them an abort or a
// time-out. A paced one pauses for a turn of the event loop once that has been held up for long.
// None of this may depend on the timers and the clock that a test can fake.
import type { Cursor } from './cursor.ts';
import type { WAIT } from './signals.ts';
import { StepCursor } from './steps/step-cursor.ts';
import { REAL_TIME } from './timer.ts';
import { onInner, sourcesOf } from './upstream.ts';
import { isPolling, Waiters } from './waiting.ts';

/** How long the event loop may be held up. */
export const TURN_MS = 10;

/** The least time between two probes, which are messages that arrive when the loop turns. */
const PROBE_EVERY_MS = 4;

let probedAt = -Infinity;
let isProbing = false;

/** Counts the pauses, so that a stage can tell one from a source's silence. */
export let pauses = 0;

/** In workerd the clock stands still during work. This many equal readings in a row show that. */
const STILL_READINGS = 20_000;
let lastReading = 0;
let equalReadings = 0;

const isClockStill = (): boolean => equalReadings > STILL_READINGS;

export function afterTurn(callback: () => void): void {
  // Jest's jsdom has no MessageChannel, and only a timer moves a clock that stands still.
  if (typeof MessageChannel !== 'function' || isClockStill())
    return void REAL_TIME.setTimeout.call(undefined, callback);
  const { port1, port2 } = new MessageChannel();
  (port1 as unknown as { onmessage: () => void }).onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(undefined);
}

/** Whether the event loop has not turned for `ms`. */
export function isHeldUp(ms = TURN_MS): boolean {
  const now = REAL_TIME.performance.now();
  equalReadings = now === lastReading ? equalReadings + 1 : 0;
  lastReading = now;
  if (isClockStill()) return true;
  if (isProbing) return now - probedAt > ms;
  if (now - probedAt > PROBE_EVERY_MS) {
    probedAt = now;
    isProbing = true;
    afterTurn(() => (isProbing = false));
  }
  return false;
}

/** Those who wait for the next turn of the event loop. */
export class Pause extends Waiters {
  private isUnderWay = false;

  override wait(): typeof WAIT {
    pauses++;
    if (!this.isUnderWay) afterTurn(this.end);
    this.isUnderWay = true;
    return super.wait();
  }

  // Each that has paused gets a full turn, or one busy pipeline would starve the next.
  private readonly end = (): void => {
    this.isUnderWay = isProbing = false;
    probedAt = -Infinity;
    equalReadings = 0;
    this.wake();
  };
}

const paced = new WeakSet<Cursor<unknown>>();

/** Paces a cursor and all that it reads, so that a stage which drops every item pauses too. */
export function pace(cursor: Cursor<unknown>, ms = TURN_MS): void {
  if (paced.has(cursor)) return;
  paced.add(cursor);
  onInner(cursor, (inner) => pace(inner, ms));
  for (const source of sourcesOf(cursor)) pace(source, ms);
  // A step reads an item for each that it yields, so its source pauses for it.
  if (cursor instanceof StepCursor || cursor.isClosed) return;
  const pull = cursor.pull.bind(cursor);
  let pause: Pause | undefined;
  let hasJustPaused = false;
  cursor.pull = () => {
    // A sync reader answers WAIT by pulling again at once, so that pull must not pause again.
    const mayPause = cursor.isAsync || (!hasJustPaused && isPolling());
    hasJustPaused = mayPause && isHeldUp(ms);
    return hasJustPaused ? (pause ??= new Pause()).wait() : pull();
  };
}
