import { Ring } from '../../engine/buffers/ring.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import type { Layer, Role } from '../../engine/layers/layers.ts';
import { asShortcut, intakeFrom } from '../../engine/layers/shortcut.ts';
import { open } from '../../engine/open.ts';
import { Branch, Splitter } from '../../engine/shapes/splitter.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/** Gives the item that ended one part a second time, for the next part. */
class PushbackCursor<T> extends Stage<T> {
  again: Pulled<T> = WAIT;

  pull(): Pulled<T> {
    const { again } = this;
    this.again = WAIT;
    return again === WAIT ? this.source.pull() : again;
  }
}

/** What follows the leading parts. Splitting it again adds a part to the same queue, and never nests. */
class Remainder<T> extends Branch<T> implements Layer<T> {
  private readonly parts = new Ring<{ branch: Branch<T>; test: (item: T) => unknown }>();
  private readonly pushback: PushbackCursor<T>;

  constructor(source: Cursor<T>) {
    const pushback = new PushbackCursor(intakeFrom(source));
    const belongs = (item: T): unknown =>
      this.parts.length > 0 && this.parts.get(0).test.call(undefined, item);
    const [items, test] = judged('beforeAndAfter', 'pred', belongs, pushback);
    super(new Splitter(items, (item) => this.route(item, test)));
    this.pushback = pushback;
    this.splitter.readers.add(this);
  }

  cutOff(test: (item: T) => unknown): Branch<T> {
    const branch = this.splitter.branch<T>();
    this.parts.push({ branch, test });
    asShortcut(this.intake())?.review();
    return branch;
  }

  intake(): Cursor<T> {
    return this.pushback.source;
  }

  role(): Role {
    const isHolding = this.buffer.length > 0 || this.pushback.again !== WAIT;
    if (isHolding || this.isClosed || this.splitter.hasFailed()) return 'acts';
    return this.parts.length > 0 ? 'reads' : 'passes';
  }

  protected override release(): Closing {
    asShortcut(this.intake())?.review();
    return super.release();
  }

  private route(item: T, test: (item: T) => unknown): void {
    if (this.parts.length === 0) return this.offer(item);
    asShortcut(this.intake())?.review();
    const { branch } = this.parts.get(0);
    if (test(item)) return branch.offer(item);
    this.parts.shift().branch.complete();
    this.pushback.again = item;
  }
}

/**
 * Splits a source in two: the leading items that pass `pred`, and the rest. They can be read in
 * any order. The source is closed when neither needs it.
 *
 * Memory: O(1) if they are read in order; else the leading items.
 *
 * @example
 * ```ts
 * import { beforeAndAfter } from 'iterloom';
 *
 * const [head, body] = beforeAndAfter(['To: a', '', 'Hello'], (line) => line !== '');
 * [[...head], [...body]]; // => [['To: a'], ['', 'Hello']]
 * ```
 */
export function beforeAndAfter<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): [Lazy<S, Item<S>>, Lazy<S, Item<S>>] {
  const input = open('beforeAndAfter', source);
  checkFunction('beforeAndAfter', 'pred', pred);
  const isRemainder = input instanceof Remainder && !input.isClosed;
  const after = isRemainder ? (input as Remainder<Item<S>>) : new Remainder(input);
  return [lazy(after.cutOff(pred)), lazy(after)];
}
