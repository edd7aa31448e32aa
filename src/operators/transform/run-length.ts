import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { isSignal, type Pulled, SKIP } from '../../engine/signals.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { EqualityOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { checkArray, checkLimit } from '../../errors/checks.ts';
import { sameness } from '../../values/equal-to.ts';

/** Yields the item of each `[item, count]` that many times. */
class RunsCursor<T> extends Stage<readonly [T, number], T> {
  private item: T | undefined = undefined;
  private left = 0;

  pull(): Pulled<T> {
    for (;;) {
      if (this.left > 0) {
        this.left--;
        return this.item as T;
      }
      const run = this.source.pull();
      if (isSignal(run)) return run;
      this.item = run[0];
      this.left = run[1];
    }
  }
}

class RunLengthStep<T> implements Stepper<T, [T, number]> {
  private item: T | undefined = undefined;
  private count = 0;

  constructor(private readonly isSame: (a: unknown, b: unknown) => boolean) {}

  step(next: T): [T, number] | typeof SKIP {
    const { item, count } = this;
    if (count > 0 && this.isSame(item, next)) {
      this.count++;
      return SKIP;
    }
    this.item = next;
    this.count = 1;
    return count > 0 ? [item as T, count] : SKIP;
  }

  rest(): [T, number][] {
    return this.count > 0 ? [[this.item as T, this.count]] : [];
  }
}

/**
 * Yields `[item, count]` for each run of equal items.
 *
 * Memory: O(1).
 *
 * @tasks count consecutive repeats, RLE
 *
 * @example
 * ```ts
 * import { runLengthEncode } from 'iterloom';
 *
 * [...runLengthEncode('aaab')]; // => [['a', 3], ['b', 1]]
 * ```
 */
export function runLengthEncode<S extends Source>(
  source: S,
  options: EqualityOptions = {},
): Lazy<S, [Item<S>, number]> {
  const input = open('runLengthEncode', source);
  const isSame = sameness(keying('runLengthEncode', options, input).byValue);
  return lazy(through(input, new RunLengthStep(isSame)));
}

/**
 * The inverse of `runLengthEncode`: yields the item of each `[item, count]` that many times.
 *
 * Memory: O(1).
 *
 * @throws TypeError or RangeError for a run that is no array, or has no whole count of 0 or more.
 *
 * @example
 * ```ts
 * import { runLengthDecode } from 'iterloom';
 *
 * [...runLengthDecode([['a', 3], ['b', 1]] as const)]; // => ['a', 'a', 'a', 'b']
 * ```
 */
export function runLengthDecode<S extends Source<readonly unknown[]>>(
  source: S,
): Lazy<S, Extract<Item<S>, readonly unknown[]>[0]>;
export function runLengthDecode(source: Source<readonly [unknown, number]>): Source {
  const name = 'runLengthDecode';
  const runs = through(
    open(name, source),
    new FilterStep((run) => {
      checkArray(name, 'each run', run);
      checkLimit(name, 'each count', run[1]);
      return true;
    }),
  );
  return lazy(new RunsCursor(runs));
}
