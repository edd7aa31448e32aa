import { Ring } from '../../engine/buffers/ring.ts';
import { closeAll } from '../../engine/closing.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { isHeldUp, Pause } from '../../engine/pacing.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { Task, Waiters, Waker } from '../../engine/waiting.ts';
import { checkChoice } from '../../errors/checks.ts';

/** One source, with a waker of its own, so that an item costs the same however many there are. */
interface Lane<T> {
  /** `WAIT` from when it is asked until it answers. */
  item: Pulled<T> | undefined;
  wasPrompt: boolean;
  readonly pull: () => Pulled<T>;
  readonly waker: Waker;
}

/** Takes as many promise jobs as an async generator needs for an item. */
const generatorStep = (): Promise<void> => Promise.resolve().then().then();

const PULLS_PER_CHECK = 8;

class MergeCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  private readonly sources: readonly Cursor<T>[];
  private readonly readers = new Waiters();
  private readonly pause = new Task();
  private readonly unasked = new Ring<Lane<T>>();
  private readonly ready = new Ring<Lane<T>>();
  private readonly turn = new Pause();
  private readonly lanes: Lane<T>[] = [];
  private readonly endsWithFirst: boolean;
  private pulls = 0;
  private waiting = 0;
  private failure: { error: unknown } | undefined = undefined;

  constructor(sources: readonly Cursor<T>[], endsWithFirst: boolean) {
    super();
    this.endsWithFirst = endsWithFirst;
    this.sources = sources;
    for (const source of sources) {
      const lane: Lane<T> = {
        item: undefined,
        wasPrompt: false,
        pull: () => source.pull(),
        waker: new Waker(() => {
          if (lane.item === WAIT && !this.isClosed) this.advance(lane);
          this.readers.wake();
        }),
      };
      this.lanes.push(lane);
      this.unasked.push(lane);
    }
  }

  pull(): Pulled<T> {
    const { ready, unasked, readers, pause } = this;
    // A source that is always ready must not starve those that wait for a timer or I/O.
    if (++this.pulls % PULLS_PER_CHECK === 0 && isHeldUp()) return this.turn.wait();
    while (unasked.length > 0 && !this.isOver()) {
      const lane = unasked.shift();
      this.waiting++;
      this.advance(lane);
      lane.wasPrompt = lane.item !== WAIT;
    }
    // A source that answers at once must not outrun those that answer by promise.
    if (this.waiting > 0 && ready.length > 0 && ready.get(0).wasPrompt) {
      ready.get(0).wasPrompt = false;
      pause.start(generatorStep());
    }
    if (pause.isRunning) return pause.wait();
    if (ready.length > 0) {
      const lane = ready.shift();
      const item = lane.item as T;
      lane.item = undefined;
      unasked.push(lane);
      return item;
    }
    if (this.failure) throw this.failure.error;
    if (this.isOver()) return this.stop();
    return this.waiting > 0 ? readers.wait() : DONE;
  }

  /** Whether nothing more is asked of the sources. Items that have come are still yielded. */
  private isOver(): boolean {
    return this.endsWithFirst && this.lanes.at(0)?.item === DONE;
  }

  private advance(lane: Lane<T>): void {
    if (this.failure) return;
    try {
      lane.item = lane.waker.poll(lane.pull);
      if (lane.item === WAIT) return;
      this.waiting--;
      if (lane.item !== DONE) this.ready.push(lane);
    } catch (error) {
      this.failure = { error };
    }
  }

  protected override release(): Closing {
    this.readers.wake();
    for (const { waker } of this.lanes) waker.leave();
    return closeAll(this.sources);
  }
}

/** Options of {@link merge}. */
export interface MergeOptions {
  /** `'first'` ends when the first of the sources does, and closes the others. By default all must end. */
  until?: 'first' | 'all' | undefined;
}

/**
 * Yields the items of all the sources as they arrive, until all have ended. Sources that are ready
 * take turns, and a busy one cannot starve one that waits for a timer or I/O. An error from one
 * closes the others.
 *
 * Memory: one item for each source, however long any of them is silent.
 *
 * @tasks combine async streams, fan in, race iterators
 *
 * @example
 * ```ts
 * import { merge, sleep, toArray } from 'iterloom';
 *
 * async function* slow() {
 *   await sleep(10);
 *   yield 'late';
 * }
 * await toArray(merge(slow(), ['a', 'b'])); // => ['a', 'b', 'late']
 * ```
 */
export function merge<S extends Source[]>(
  ...args: [...sources: S, options: MergeOptions & { until: unknown }]
): AsyncLazyIterator<Item<S[number]>>;
/** Without options, it ends when every source has. */
export function merge<S extends Source[]>(...sources: S): AsyncLazyIterator<Item<S[number]>>;
export function merge(...args: unknown[]): AsyncLazyIterator<unknown> {
  const [sources, { until = 'all' }] = splitOptions<MergeOptions>('merge', args, ['until']);
  checkChoice('merge', 'until', until, ['first', 'all']);
  return asyncLazy(new MergeCursor(openAll('merge', sources), until === 'first'));
}
