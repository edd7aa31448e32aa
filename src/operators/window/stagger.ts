import { Ring } from '../../engine/buffers/ring.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { SlidingWindowStep } from '../../engine/steps/sliding-window.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkArray, checkInteger, checkOptions } from '../../errors/checks.ts';
import { PairwiseStep } from './pairwise.ts';
import { TriplewiseStep } from './triplewise.ts';

/** Options of `stagger`. */
export interface StaggerOptions<O extends readonly number[], F> {
  /** For each column, how far ahead it is or, if negative, behind. Default `[-1, 0, 1]`. */
  offsets?: O | undefined;
  /** Go on until every column has ended. Default false. */
  longest?: boolean | undefined;
  /** What stands in for items beyond either end. Default `undefined`. */
  fill?: F;
}

/** Row `r` holds the item at `r + offset` for each offset. */
class StaggerCursor extends Stage<unknown, unknown[]> {
  /** The items that rows still need. The last of them is at `count - 1`. */
  private readonly held = new Ring<unknown>();
  private readonly least: number;
  private readonly most: number;
  private count = 0;
  private row = 0;

  constructor(
    source: Cursor<unknown>,
    private readonly offsets: readonly number[],
    private readonly longest: boolean,
    private readonly fill: unknown,
  ) {
    super(source);
    this.least = offsets.reduce((a, b) => Math.min(a, b));
    this.most = offsets.reduce((a, b) => Math.max(a, b));
  }

  pull(): Pulled<unknown[]> {
    const { held } = this;
    for (;;) {
      if (this.count <= this.row + this.most) {
        const item = this.source.pull();
        if (isSignal(item)) {
          if (item === WAIT) return item;
          return this.longest && this.row + this.least < this.count ? this.nextRow() : item;
        }
        if (this.count++ >= this.row + this.least) held.push(item);
        continue;
      }
      return this.nextRow();
    }
  }

  private nextRow(): unknown[] {
    const { held, offsets } = this;
    const start = this.row - (this.count - held.length);
    const row = new Array<unknown>(offsets.length);
    for (let column = 0; column < row.length; column++) {
      const place = start + offsets[column];
      row[column] = place >= 0 && place < held.length ? held.get(place) : this.fill;
    }
    if (this.row++ + this.least >= 0 && held.length > 0) held.shift();
    return row;
  }
}

/** Neighbouring offsets around 0, the usual case, are a window that slides in from the fills. */
function windows(
  source: Cursor<unknown>,
  offsets: readonly number[],
  fill: unknown,
): Cursor<unknown[]> {
  const fills = new ArrayCursor(new Array<unknown>(offsets.indexOf(0)).fill(fill));
  const items = new ChainCursor([fills, source]);
  if (offsets.length === 2) return through(items, new PairwiseStep());
  if (offsets.length === 3) return through(items, new TriplewiseStep());
  return through(items, new SlidingWindowStep(offsets.length, false));
}

/**
 * Yields rows of the items at some offsets from each position, until a column passes the end.
 *
 * Memory: as many items as the offsets are apart.
 *
 * @example
 * ```ts
 * import { stagger } from 'iterloom';
 *
 * [...stagger([1, 2, 3], { fill: 0 })]; // => [[0, 1, 2], [1, 2, 3]]
 * [...stagger([1, 2, 3, 4], { offsets: [0, 2] })]; // => [[1, 3], [2, 4]]
 * ```
 */
export function stagger<
  S extends Source,
  const O extends readonly number[] = [-1, 0, 1],
  F = undefined,
>(source: S, options?: StaggerOptions<O, F>): Lazy<S, { -readonly [I in keyof O]: Item<S> | F }>;
export function stagger(
  source: Source,
  options: StaggerOptions<readonly number[], unknown> = {},
): Source {
  checkOptions('stagger', options);
  const { offsets = [-1, 0, 1] } = options;
  checkArray('stagger', 'offsets', offsets);
  for (const offset of offsets) checkInteger('stagger', 'offsets', offset, -Infinity);
  const input = open('stagger', source);
  if (offsets.length === 0) return lazy(through(input, new TakeStep(0)));
  const isWindow = offsets.every((offset, at) => offset === offsets[0] + at) && offsets.includes(0);
  if (isWindow && !options.longest) return lazy(windows(input, offsets, options.fill));
  return lazy(new StaggerCursor(input, [...offsets], Boolean(options.longest), options.fill));
}
