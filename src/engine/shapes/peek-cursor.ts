import { Ring } from '../buffers/ring.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import type { Layer, Role } from '../layers/layers.ts';
import { asShortcut, intakeFrom } from '../layers/shortcut.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../signals.ts';
import { Waiters } from '../waiting.ts';

/** What the cursors of one stack share. The lists are in order of depth, and may have empty ones. */
class Stack<T> {
  /** The wrapped cursors that hold items to come before the source's. */
  readonly fronts = new Ring<PeekCursor<T>>();
  /** Those that hold items to come after them. */
  readonly backs = new Ring<PeekCursor<T>>();
  top = 0;
  closedDepth = -1;
}

function enlist<T>(list: Ring<PeekCursor<T>>, cursor: PeekCursor<T>): void {
  let place = list.length;
  while (place > 0 && list.get(place - 1).depth > cursor.depth) place--;
  if (place > 0 && list.get(place - 1) === cursor) return;
  list.push(cursor);
  for (let i = list.length - 1; i > place; i--) list.set(i, list.get(i - 1));
  list.set(place, cursor);
}

/**
 * A source with items held before and after it. One that wraps another acts as if it read through
 * it, but reads the same source directly and visits only those below it that hold items. So a loop
 * can wrap its own remainder any number of times, in linear time and with a flat call stack.
 */
export class PeekCursor<T> extends Stage<T> implements Layer<T> {
  readonly ahead = new Ring<T>();
  readonly depth: number;
  private readonly appended = new Ring<T>();
  private readonly readers: Waiters;
  private stack: Stack<T> | undefined = undefined;

  constructor(source: Cursor<T>) {
    const inner =
      source instanceof PeekCursor && source.isTop() ? (source as PeekCursor<T>) : undefined;
    super(inner ? inner.source : intakeFrom(source));
    this.depth = inner ? inner.depth + 1 : 0;
    this.readers = inner ? inner.readers : new Waiters();
    if (inner) {
      this.stack = inner.stack ??= new Stack();
      this.stack.top = this.depth;
      inner.announce();
    }
  }

  pull(): Pulled<T> {
    if (this.ahead.length > 0) return this.ahead.shift();
    if (this.stack !== undefined) return this.read();
    const item = this.source.pull();
    if (isSignal(item)) return this.atSignal(item);
    return item;
  }

  /** Reads as far as `index`, and gives the item there or the reason why there is none. */
  at(index: number): Pulled<T> {
    const { ahead } = this;
    while (index < 0 || ahead.length <= index) {
      const item = this.read();
      if (item === DONE && index < 0 && ahead.length >= -index) {
        return ahead.get(ahead.length + index);
      }
      if (isSignal(item)) return item;
      ahead.push(item);
      this.announce();
    }
    return ahead.get(index);
  }

  prepend(items: readonly T[]): this {
    if (!this.isOver()) for (let i = items.length - 1; i >= 0; i--) this.ahead.unshift(items[i]);
    this.announce();
    this.readers.wake();
    asShortcut(this.source)?.interrupt();
    return this;
  }

  append(items: readonly T[]): this {
    if (!this.isOver()) for (const item of items) this.appended.push(item);
    this.announce();
    return this;
  }

  intake(): Cursor<T> {
    return this.source;
  }

  role(): Role {
    if (this.ahead.length > 0 || this.isOver()) return 'acts';
    return this.stack && this.frontBelow(this.stack) ? 'acts' : 'passes';
  }

  hasTail(): boolean {
    return ((this.stack && this.backBelow(this.stack)) ?? this.appended).length > 0;
  }

  private isTop(): boolean {
    return !this.stack || this.stack.top === this.depth;
  }

  private isOver(): boolean {
    return this.isClosed ?? (this.stack !== undefined && this.depth <= this.stack.closedDepth);
  }

  /** Tells the cursors above that this one holds items. */
  private announce(): void {
    asShortcut(this.source)?.review();
    if (!this.stack || this.isTop()) return;
    if (this.ahead.length > 0) enlist(this.stack.fronts, this);
    if (this.appended.length > 0) enlist(this.stack.backs, this);
  }

  /** @cold */
  private read(): Pulled<T> {
    if (this.isOver()) return DONE;
    const held = this.stack && this.frontBelow(this.stack);
    if (held) return held.shift();
    const item = this.source.pull();
    return isSignal(item) ? this.atSignal(item) : item;
  }

  /** @cold */
  private atSignal(signal: Signal): Pulled<T> {
    if (signal === WAIT) return this.readers.wait();
    const appended = (this.stack && this.backBelow(this.stack)) ?? this.appended;
    return appended.length > 0 ? appended.shift() : DONE;
  }

  private frontBelow({ fronts }: Stack<T>): Ring<T> | undefined {
    for (let i = fronts.length - 1; i >= 0; i--) {
      const { ahead, depth } = fronts.get(i);
      if (ahead.length > 0 && depth < this.depth) return ahead;
      if (ahead.length === 0 && i === fronts.length - 1) fronts.pop();
    }
    return undefined;
  }

  private backBelow({ backs }: Stack<T>): Ring<T> | undefined {
    while (backs.length > 0 && backs.get(0).appended.length === 0) backs.shift();
    return backs.length > 0 && backs.get(0).depth < this.depth ? backs.get(0).appended : undefined;
  }

  private clear(): void {
    this.ahead.clear();
    this.appended.clear();
  }

  protected override release(): Closing {
    const { stack, depth } = this;
    this.clear();
    asShortcut(this.source)?.review();
    if (stack) {
      stack.closedDepth = Math.max(stack.closedDepth, depth);
      for (const list of [stack.fronts, stack.backs]) {
        while (list.length > 0 && list.get(0).depth <= depth) list.shift().clear();
      }
    }
    return super.release();
  }
}
