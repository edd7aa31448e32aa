import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { checkLengthErrors, lengthError, type LengthOptions } from '../../errors/length-errors.ts';

class StrictlyCursor<T> extends Stage<T> {
  private readonly n: number;
  private readonly options: LengthOptions;
  private count = 0;

  constructor(source: Cursor<T>, n: number, options: LengthOptions) {
    super(source);
    this.n = n;
    this.options = options;
  }

  pull(): Pulled<T> {
    const item = this.source.pull();
    if (isSignal(item)) {
      if (item === WAIT) return item;
      return this.count === this.n ? item : this.refuse('tooShort', this.count);
    }
    return this.count++ < this.n ? item : this.refuse('tooLong', 'more');
  }

  /** @cold */
  private refuse(which: keyof LengthOptions, got: string | number): Signal {
    const message = `strictlyN: expected ${this.n} items, got ${got}`;
    const error = lengthError(this.options, which, message, this.count);
    if (error) throw error;
    return this.stop();
  }
}

/**
 * Yields the items of a source that must have exactly `n`. The length is checked as it is read.
 * `tooShort` and `tooLong` replace the errors. If one is a function that gives no error, as for
 * logging, the result just ends.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if the source ends early.
 *
 * @throws TooLongError in place of yielding one item too many.
 *
 * @example
 * ```ts
 * import { strictlyN } from 'iterloom';
 *
 * [...strictlyN('ab', 2)]; // => ['a', 'b']
 * [...strictlyN('ab', 3)]; // throws TooShortError
 * [...strictlyN('abc', 2, { tooLong: () => new RangeError('not a pair') })]; // throws RangeError
 * ```
 */
export function strictlyN<S extends Source>(
  source: S,
  n: number,
  options: LengthOptions = {},
): Lazy<S, Item<S>> {
  checkInteger('strictlyN', 'n', n);
  checkOptions('strictlyN', options);
  checkLengthErrors('strictlyN', options);
  return lazy(new StrictlyCursor(open('strictlyN', source), n, options));
}
