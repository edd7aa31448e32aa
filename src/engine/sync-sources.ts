import { badArgument } from '../errors/checks.ts';
import { Cursor } from './cursor.ts';
import { itemAt } from './item-at.ts';
import { DONE, type Pulled, type Signal } from './signals.ts';

const NO_ITEMS: readonly never[] = [];

/** Reads an array or a typed array by index. */
export class ArrayCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = false;
  items: ArrayLike<T>;
  index = 0;
  /** What a push has found among the items, from which to guess how the array is stored. */
  holds = 0;

  constructor(items: ArrayLike<T>) {
    super();
    this.items = items;
  }

  pull(): Pulled<T> {
    return this.isReady() ? this.nextItem() : this.end();
  }

  override isReady(): boolean {
    return this.index < this.items.length;
  }

  override nextItem(): T {
    return itemAt(this.items, this.index++);
  }

  end(): Signal {
    this.items = NO_ITEMS;
    return DONE;
  }

  /** It has no items from here on, and so can do without the slower closing that cursors share. */
  override close(): void {
    this.isClosed = true;
    this.items = NO_ITEMS;
  }
}

/** Whether this is an iterator, which is open already, rather than something that makes one. */
export function isIterator(source: unknown): boolean {
  return typeof (source as Partial<Iterator<unknown>> | undefined)?.next === 'function';
}

/** Reads any other sync source. An iterable is opened by the first pull. */
export class IteratorCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = false;
  readonly iterable: Partial<Iterable<T>>;
  iterator: Iterator<T> | undefined = undefined;
  /** An iterator that has ended or thrown must be neither read nor closed. */
  isOver = false;

  constructor(source: Iterable<T> | Iterator<T>) {
    super();
    this.iterable = source as Partial<Iterable<T>>;
  }

  pull(): Pulled<T> {
    if (this.isOver) return DONE;
    try {
      const result = (this.iterator ?? this.begin()).next();
      // A result that is never passed on need not be allocated.
      const { done } = result;
      if (done === false || (done !== true && !isLast(result))) return result.value;
    } catch (error) {
      this.isOver = true;
      throw error;
    }
    this.isOver = true;
    return DONE;
  }

  /** @cold */
  private begin(): Iterator<T> {
    return (this.iterator = this.iterable[Symbol.iterator]?.() ?? (this.iterable as Iterator<T>));
  }

  protected override release(): void {
    if (this.isOver) return;
    this.isOver = true;
    if (isIterator(this.iterable)) this.iterator ??= this.iterable as Iterator<T>;
    this.iterator?.return?.();
  }
}

/** Reads `done` from a result that may be malformed, and would then never end. */
export function isLast(result: unknown): boolean {
  if (Object(result) !== result || 'then' in (result as object)) {
    throw badArgument(
      'next()',
      'its result',
      '{ done, value }, or the source async iterable',
      result,
    );
  }
  return Boolean((result as IteratorResult<unknown>).done);
}
