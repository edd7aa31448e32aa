import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { closeQuietly } from '../../engine/driver.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { ByMode, Item, Lazy, Source } from '../../engine/types.ts';
import { Task } from '../../engine/waiting.ts';
import { checkFunction } from '../../errors/checks.ts';

/** Yields the items of its source, and then perhaps those of another, once the first has closed. */
abstract class FallbackCursor extends Stage<unknown> {
  protected readonly name: string;
  inner: Cursor<unknown> | undefined = undefined;
  private change: { closing: Task<unknown> | undefined; make: () => unknown } | undefined =
    undefined;

  constructor(name: string, source: Cursor<unknown>) {
    super(source);
    this.name = name;
  }

  /** Reads the first source. It may return what `changeTo` gives. */
  protected abstract pullFirst(): Pulled<unknown>;

  pull(): Pulled<unknown> {
    const { change } = this;
    if (!change) return this.pullFirst();
    if (!this.inner) {
      if (change.closing?.poll() === WAIT) return WAIT;
      const { make } = change;
      this.inner = openInner(this.name, 'the fallback', make(), this);
    }
    return this.inner.pull();
  }

  protected changeTo(make: () => unknown, closing: Closing): Pulled<unknown> {
    this.change = { closing: closing ? new Task().start(closing) : undefined, make };
    return this.pull();
  }

  protected override release(): Closing {
    this.change?.closing?.wake();
    if (this.inner) return this.inner.close();
    // What went wrong in closing a source that had failed is of no interest.
    return this.change ? closeQuietly(this.source) : this.source.close();
  }
}

class RecoverCursor extends FallbackCursor {
  declare fallback: (error: unknown) => unknown;

  protected pullFirst(): Pulled<unknown> {
    try {
      return this.source.pull();
    } catch (error) {
      const { fallback } = this;
      return this.changeTo(() => fallback(error), closeQuietly(this.source));
    }
  }
}

class IfEmptyCursor extends FallbackCursor {
  declare fallback: () => unknown;
  private isEmpty = true;

  protected pullFirst(): Pulled<unknown> {
    const item = this.source.pull();
    if (!isSignal(item)) this.isEmpty = false;
    return item === DONE && this.isEmpty ? this.changeTo(this.fallback, this.source.close()) : item;
  }
}

/**
 * Yields the items, and if the source fails, closes it and goes on with those of `fallback(error)`.
 * Only errors from upstream are caught. To pass one on, throw it from `fallback`.
 *
 * Memory: O(1).
 *
 * @tasks catch errors in a stream, fallback on error
 *
 * @example
 * ```ts
 * import { map, recover } from 'iterloom';
 *
 * const parsed = map(['1', '{'], (text) => JSON.parse(text) as number);
 * [...recover(parsed, () => [0])]; // => [1, 0]
 * ```
 */
export function recover<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
  source: S,
  fallback: (error: unknown) => F,
): Lazy<S, Item<S> | Item<F>> {
  checkFunction('recover', 'fallback', fallback);
  const cursor = Object.assign(new RecoverCursor('recover', open('recover', source)), { fallback });
  return lazy(cursor as Cursor<Item<S> | Item<F>>);
}

/**
 * Yields the items, or if there are none, those of `fallback()`.
 *
 * Memory: O(1).
 *
 * @tasks default if empty
 *
 * @example
 * ```ts
 * import { ifEmpty } from 'iterloom';
 *
 * [...ifEmpty([], () => ['none'])]; // => ['none']
 * ```
 */
export function ifEmpty<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
  source: S,
  fallback: () => F,
): Lazy<S, Item<S> | Item<F>> {
  checkFunction('ifEmpty', 'fallback', fallback);
  const cursor = Object.assign(new IfEmptyCursor('ifEmpty', open('ifEmpty', source)), { fallback });
  return lazy(cursor as Cursor<Item<S> | Item<F>>);
}
