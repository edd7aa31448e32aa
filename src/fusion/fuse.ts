import { type Reader, useAccelerator } from '../engine/accelerator.ts';
import { type Cursor, Stage } from '../engine/cursor.ts';
import { IntegerCursor } from '../engine/integer-cursor.ts';
import type { Pulled } from '../engine/signals.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import { strictChecks } from '../errors/strict-checks.ts';
import { type Entry, Lookup } from './cache.ts';
import { compile } from './compile.ts';
import { isInlinable } from './layout.ts';
import { pullMetered } from './meter.ts';
import { Survey } from './survey.ts';

export const thresholds = {
  /** Fewer items than this are read sooner than their code is looked up. */
  lookUp: 200,
  /** New code starts slow, so it is made only once pipelines like it have read this many. */
  compile: 20_000,
};

/** Even a long source gets this many items to show that the pipeline does not stop at once. */
const EARLY_STOP = 4;

let isEnabled = true;
let wasRefused = false;

/**
 * Turns generated code for long pipelines on or off. It is on by default. Turn it off before the
 * first pipeline runs where even one refused attempt to generate code matters, such as under a
 * Content Security Policy that sends reports. Results are the same either way.
 *
 * Memory: while it is on, a cache of generated code, which is emptied when it reaches a fixed size.
 *
 * @throws Nothing. Where generated code is refused, pipelines run without it.
 *
 * @example
 * ```ts
 * import { seq, setFusion } from 'iterloom';
 *
 * setFusion(false);
 * seq([1, 2, 3]).sum(); // => 6
 * setFusion(true);
 * ```
 */
export function setFusion(enabled: boolean): void {
  isEnabled = enabled;
  startFusion();
}

export function canFuse(): boolean {
  // Strict mode watches the cursors' own pulls.
  return isEnabled && !wasRefused && !strictChecks;
}

/** The stage nearest to the source that generated code would take in. */
function firstStage(last: Stage<unknown, unknown>): Stage<unknown, unknown> {
  let stage = last;
  while (stage.source instanceof Stage && isInlinable(stage.source)) {
    stage = stage.source;
  }
  return stage;
}

/** How many items a pipeline has left to read, or NaN if its source cannot tell. */
function sizeOf(cursor: Cursor<unknown>): number {
  let source = cursor;
  for (let next; (next = (source as Partial<Stage<unknown>>).source); source = next) {
    if (next.expands) return NaN;
  }
  if (source instanceof ArrayCursor) return source.items.length - source.index;
  if (source instanceof IntegerCursor && source.length < Infinity)
    return source.length - source.index;
  return NaN;
}

/** Reads a pipeline through its cursors until it proves long, and from then on by generated code. */
class Run<T> implements Reader<T> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of this object
  pull: () => Pulled<T> = this.warmUp;
  private left = this.trial;
  /** How many pulls go without a meter, and how many the last such pause had. */
  private unmetered = 0;
  private pause = 1;
  private entry: Entry | undefined = undefined;

  constructor(
    private readonly cursor: Cursor<T>,
    private readonly isTerminal: boolean,
    /** How many items it reads before it looks for code. */
    private readonly trial: number,
  ) {}

  private warmUp(): Pulled<T> {
    const { cursor } = this;
    // A meter costs more than an item, so it is not set up for each item of an async source.
    if (!this.isTerminal || this.unmetered-- > 0 || !(cursor instanceof Stage)) {
      if (this.entry) this.entry.heat++;
      if (--this.left <= 0) this.shiftUp();
      return cursor.pull();
    }
    const terminal = cursor as Stage<unknown, T>;
    const [pulled, count] = pullMetered(terminal, firstStage(terminal), this.left);
    if (count <= 2) this.unmetered = this.pause *= 4;
    if (this.entry) this.entry.heat += count;
    if ((this.left -= count) >= 0) return pulled;
    this.shiftUp();
    return this.pull();
  }

  shiftUp(): void {
    const { cursor, isTerminal } = this;
    const lookup = new Lookup();
    const { values } = new Survey(lookup, cursor, isTerminal);
    const { entry } = lookup;
    if (!this.entry) entry.heat += this.trial;
    this.entry = entry;
    this.left = thresholds.compile - entry.heat;
    if (!entry.link && this.left > 0 && !(sizeOf(cursor) >= thresholds.compile)) return;
    try {
      if (canFuse()) entry.link ??= compile(cursor, isTerminal);
    } catch {
      wasRefused = true;
    }
    this.pull = (entry.link?.(...values) ?? (() => cursor.pull())) as () => Pulled<T>;
  }
}

function fuse<T>(cursor: Cursor<T>, isTerminal: boolean): Reader<T> {
  const size = cursor.expands ? NaN : sizeOf(cursor);
  if (size < thresholds.lookUp || !canFuse() || !isInlinable(cursor)) return cursor;
  const run = new Run(
    cursor,
    isTerminal,
    Math.min(thresholds.lookUp, size ? EARLY_STOP : Infinity),
  );
  // A selective pipeline may yield few items, however many it reads.
  if (isTerminal ? !(cursor instanceof Stage) : size >= thresholds.compile) run.shiftUp();
  return run;
}

/** From here on, every pipeline that proves long runs as generated code. */
export function startFusion(): void {
  useAccelerator(fuse);
}
