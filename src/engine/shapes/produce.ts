import { checkRoom } from '../check-room.ts';
import { Junction } from '../closing.ts';
import type { Cursor } from '../cursor.ts';
import { lazy } from '../iterators.ts';
import { isSignal, type Pulled, type Signal, WAIT } from '../signals.ts';
import { IteratorCursor } from '../sync-sources.ts';
import type { Lazy, LazyIterator, Source } from '../types.ts';

/** Hands users a generator that reads no source, as a lazy result like any other. */
export function produce<T>(generator: Iterable<T>): LazyIterator<T> {
  return lazy<Iterable<T>, T>(new IteratorCursor(generator));
}

class CollectCursor<In, Out> extends Junction<In, Out> {
  private readonly generate: (pools: In[][]) => Iterable<Out>;
  private readonly pools: In[][];
  private output: Cursor<Out> | undefined;
  private reading = 0;

  constructor(sources: readonly Cursor<In>[], generate: (pools: In[][]) => Iterable<Out>) {
    super(sources);
    this.generate = generate;
    this.pools = sources.map(() => []);
  }

  pull(): Pulled<Out> {
    if (this.output) return this.output.pull();
    const { pools } = this;
    for (; this.reading < this.sources.length; this.reading++) {
      if (readInto(pools[this.reading], this.sources[this.reading]) === WAIT) return WAIT;
    }
    this.output = new IteratorCursor(this.generate(pools));
    return this.output.pull();
  }
}

/** Moves every item that `source` has ready into `items`, and gives the signal that followed. */
export function readInto<T>(items: T[], source: Cursor<T>): Signal {
  checkRoom('collecting items', source);
  for (;;) {
    const item = source.pull();
    if (isSignal(item)) return item;
    items.push(item);
  }
}

/** For operators that need all their input: the first pull reads each source into a new array. */
export function collectAllThen<S extends Source, In, Out>(
  sources: readonly Cursor<In>[],
  generate: (pools: In[][]) => Iterable<Out>,
): Lazy<S, Out> {
  return lazy(new CollectCursor(sources, generate));
}

/** `collectAllThen` for one source. */
export function collectThen<S extends Source, In, Out>(
  source: Cursor<In>,
  generate: (items: In[]) => Iterable<Out>,
): Lazy<S, Out> {
  return collectAllThen([source], ([items]) => generate(items));
}
