import { immediate } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Truth } from '../../engine/types.ts';
import { checkDuration, checkFunction, checkNumber, checkOptions } from '../../errors/checks.ts';

/** How far a pipeline has come. */
export interface Progress {
  /** The items so far. */
  count: number;
  /** The items expected, if that is known. */
  total: number | undefined;
  /** The time since the first item was asked for. */
  elapsedMs: number;
  /** Items a second, on average since the start. */
  rate: number;
  /** The time left at that rate, if the total is known; 0 in the last report. */
  remainingMs: number | undefined;
  /** Whether the source has ended, which makes this the last report. */
  done: boolean;
}

/** Options of `progress`. */
export interface ProgressOptions {
  /** The items expected. By default, the `length` or `size` of a source that is a collection. */
  total?: number | undefined;
  /** The least time between reports: 1000 by default, and 0 for a report on every item. */
  everyMs?: number | undefined;
}

class ProgressCursor<T> extends Stage<T> {
  private readonly report: (progress: Progress) => unknown;
  private readonly total: number | undefined;
  private readonly everyMs: number;
  private count = 0;
  private startedAt: number | undefined = undefined;
  private reportedMs = 0;

  constructor(
    source: Cursor<T>,
    report: (progress: Progress) => unknown,
    total: number | undefined,
    everyMs: number,
  ) {
    super(source);
    this.report = report;
    this.total = total;
    this.everyMs = everyMs;
  }

  pull(): Pulled<T> {
    this.startedAt ??= performance.now();
    const item = this.source.pull();
    if (item === WAIT) return item;
    const done = item === DONE;
    if (!done) this.count++;
    const elapsedMs = performance.now() - this.startedAt;
    if (done || elapsedMs - this.reportedMs >= this.everyMs) {
      const { report, count, total } = this;
      const left = total === undefined ? total : (Math.max(total - count, 0) * elapsedMs) / count;
      const rate = elapsedMs > 0 ? (count * 1000) / elapsedMs : 0;
      this.reportedMs = elapsedMs;
      report({ count, total, elapsedMs, rate, remainingMs: done ? 0 : left, done });
    }
    return done ? this.stop() : item;
  }
}

/** A string's length counts code units, and the size of an async source is not its items. */
function sizeOf(source: Source): number | undefined {
  if (typeof source !== 'object' || !(Symbol.iterator in source)) return undefined;
  try {
    const { size, length = size } = source as { length?: unknown; size?: unknown };
    return Number.isFinite(length) ? (length as number) : undefined;
  } catch {
    // A range can be too long to have a length.
    return undefined;
  }
}

/**
 * Yields the items unchanged, and calls `report` with the count, the rate and the time left: as
 * items pass, at most once in `everyMs`, and once more when the source ends. It sets no timer, so a
 * sync source stays sync.
 *
 * Memory: O(1).
 *
 * @tasks progress bar, report progress, time left, ETA, throughput
 *
 * @example
 * ```ts
 * import { consume, progress } from 'iterloom';
 *
 * const shown: string[] = [];
 * consume(progress([7, 8], (p) => shown.push(`${p.count}/${p.total}`), { everyMs: 0 }));
 * shown; // => ['1/2', '2/2', '2/2']
 * ```
 */
export function progress<S extends Source, R = never>(
  source: S,
  report: (progress: Progress) => Truth<R> | void,
  options: ProgressOptions = {},
): Lazy<S, Item<S>> {
  checkFunction('progress', 'report', report);
  checkOptions('progress', options);
  const { total, everyMs = 1000 } = options;
  if (total !== undefined) checkNumber('progress', 'total', total, 0);
  checkDuration('progress', 'everyMs', everyMs);
  const input = open('progress', source);
  const checked = immediate('progress', 'report', report, input);
  return lazy(new ProgressCursor(input, checked, total ?? sizeOf(source), everyMs));
}
