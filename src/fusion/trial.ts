import { type Cursor, Stage } from '../engine/cursor.ts';
import { type Pulled, SKIP, WAIT } from '../engine/signals.ts';
import { ownCode, thresholds } from './code-for.ts';
import type { Form, Forms } from './forms.ts';
import { pullMetered } from './meter.ts';
import { sizeOf } from './size.ts';

/** Counts what a pipeline reads without code of its own, to tell when it is time to look for some. */
export class Trial<T> {
  /** How many items it reads before that, and how many of them it has read. */
  protected limit = thresholds.lookUp;
  protected read = 0;
  /** How many pulls go without a meter, and how many the last such pause had. */
  private unmetered = 0;
  private pause = 1;

  constructor(protected readonly cursor: Cursor<T>) {}

  /** Gives `SKIP` if the trial ends before the pull does. */
  protected pullCounting(): Pulled<T> | typeof SKIP {
    const { cursor } = this;
    // A meter costs more than an item, so it is not set up for each of many short pulls.
    if (this.unmetered-- > 0 || this.limit === Infinity || !(cursor instanceof Stage)) {
      this.read++;
      return cursor.pull();
    }
    const left = this.limit - this.read;
    const [pulled, count] = pullMetered(this.cursor, left);
    this.read += count;
    if (count > left && pulled === WAIT) return SKIP;
    if (count > 2) this.pause = 1;
    else this.unmetered = this.pause *= 4;
    return pulled;
  }

  /** Reports the work so far, and begins a longer trial in case the code does not come or fit. */
  protected lookUp<F extends Form>(form: F): Forms[F] | undefined {
    const size = sizeOf(this.cursor);
    const found = ownCode(this.cursor, form, this.read + (size || 0));
    const next = 2 * this.limit + thresholds.lookUp + 1;
    this.read = 0;
    this.limit = next;
    if (typeof found !== 'number') return found;
    this.limit = size > 0 || found === Infinity ? Infinity : Math.min(found, next);
    return undefined;
  }
}
