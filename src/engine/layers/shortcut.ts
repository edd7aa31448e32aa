import { type Closing, Cursor } from '../cursor.ts';
import { DONE, type Pulled, WAIT } from '../signals.ts';
import { isLayer, type Layer, Layers } from './layers.ts';

/** Up to this many layers simply read through each other, which is faster and can be fused. */
const MAX_NESTING = 8;
/**
 * When two layers read the same one, the pile forks. The fork that is being read replaces at most
 * this many layers of the other in their shared list; past that, it gets a list of its own.
 */
const MAX_DISPLACED = 64;

class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

type Outcome<T> = Pulled<T> | Thrown;

function attempt<T>(cursor: Cursor<T>): Outcome<T> {
  try {
    return cursor.pull();
  } catch (error) {
    return new Thrown(error);
  }
}

function unwrap<T>(outcome: Outcome<T>): Pulled<T> {
  if (outcome instanceof Thrown) throw outcome.error;
  return outcome;
}

const ignore = (): void => undefined;

/** What a new layer should read in order to read `source`. */
export function intakeFrom<T>(source: Cursor<T>): Cursor<T> {
  let cursor = source;
  for (let nesting = 1; isLayer(cursor); nesting++) {
    cursor = cursor.intake();
    if (nesting === MAX_NESTING || cursor instanceof Shortcut) {
      return new Shortcut(source as Layer<T>);
    }
  }
  return source;
}

export const asShortcut = <T>(intake: Cursor<T>): Shortcut<T> | undefined =>
  intake instanceof Shortcut ? (intake as Shortcut<T>) : undefined;

/** The shortcut that a layer reads. Every layer in a list has one, except the first. */
function shortcutOf<T>(layer: Layer<T>): Shortcut<T> {
  const shortcut = asShortcut(layer.intake());
  if (!shortcut) throw new TypeError('A layer that can be skipped must read a shortcut');
  return shortcut;
}

/**
 * Stands between two layers of a deep pile. It acts as its source does, but skips the layers that
 * would only pass an item on, and visits the others in a loop, so that the call stack stays flat.
 * The layer that reads it must report whatever may end its own passing on.
 *
 * @cold
 */
export class Shortcut<T> extends Cursor<T> {
  readonly isAsync: boolean;
  readonly source: Layer<T>;
  private below: Shortcut<T> | undefined;
  /** The list of layers that its source was last put in. */
  private layers: Layers<T> | undefined = undefined;
  private depth = 0;
  /** What the next pull gives, or `WAIT` if that has not been fetched. */
  private fetched: Outcome<T> = WAIT;
  /**
   * Where a pull stopped when it had to wait: the shortcuts whose layers still have to process the
   * item. The next pull resumes from there, unless a layer has changed since.
   */
  private paused: { route: Shortcut<T>[]; version: number } | undefined = undefined;
  /** Set while a shortcut above offers to close the source for this one. */
  private relay: { closing: Closing; isWanted: boolean } | undefined = undefined;

  constructor(source: Layer<T>) {
    super();
    this.isAsync = source.isAsync;
    this.source = source;
    this.below = asShortcut(source.intake());
  }

  pull(): Pulled<T> {
    return this.take();
  }

  /** Called by the layer that reads this shortcut when its `role()` may have changed. */
  review(): void {
    if (this.listedReader()) this.layers?.review(this.depth + 1);
  }

  /** Like `review`, for a change that a waiting pull must see at once. */
  interrupt(): void {
    this.review();
    this.layers?.readers.wake();
  }

  /** The layer that reads this one, if pulls from above may skip it. */
  listedReader(): Layer<T> | undefined {
    const reader = this.layers?.list[this.depth + 1];
    return reader?.intake() === this ? reader : undefined;
  }

  /**
   * Takes the oldest item that skipped the layer above, and has that layer give it to the others
   * that share its source. Returns whether there was such an item.
   */
  shareNext(): boolean {
    return this.listedReader() !== undefined && this.layers?.shareNext(this.depth + 1) === true;
  }

  dropBacklog(): void {
    if (this.listedReader()) this.layers?.dropBacklog(this.depth + 1);
  }

  isAboutToThrow(): boolean {
    return this.fetched instanceof Thrown;
  }

  /** @cold */
  private take(): Pulled<T> {
    const { fetched } = this;
    this.fetched = WAIT;
    if (fetched !== WAIT) return unwrap(fetched);
    const layers = this.enlist();
    layers.pulls++;
    try {
      return unwrap(this.fetch(layers));
    } finally {
      layers.pulls--;
    }
  }

  private isListed(): boolean {
    return this.layers?.list[this.depth] === this.source;
  }

  /** Lists its source, and all below that, in place of any side branch that was read last. */
  private enlist(): Layers<T> {
    if (this.layers && this.isListed()) return this.layers;
    const missing: Shortcut<T>[] = [];
    for (let next = this.below; next && !next.isListed(); next = next.below) missing.push(next);
    for (const shortcut of missing.reverse()) shortcut.enlistSource();
    return this.enlistSource();
  }

  private enlistSource(): Layers<T> {
    const layers = (this.layers = this.below?.layers);
    this.depth = (this.below?.depth ?? 0) + 1;
    if (layers && this.isListed()) return layers;
    if (layers && layers.list.length - this.depth <= (layers.pulls > 0 ? 0 : MAX_DISPLACED)) {
      layers.put(this.depth, this.source);
      return layers;
    }
    this.depth = 0;
    return (this.layers = new Layers(this.source));
  }

  /** Goes down to the layer that has the next item, and back up through those that work on it. */
  private fetch(layers: Layers<T>): Outcome<T> {
    const route = this.paused?.version === layers.version ? this.paused.route : [this];
    this.paused = undefined;
    let from = layers.stopFrom(route[route.length - 1].depth);
    while (from > 0 && layers.list[from].role() === 'reads') {
      route.push(shortcutOf(layers.list[from]));
      from = layers.stopFrom(from - 1);
    }
    let outcome = attempt(layers.list[from]);
    for (;;) {
      const { depth } = route[route.length - 1];
      outcome = Shortcut.carry(layers, outcome, from, depth);
      if (outcome === WAIT) break;
      if (route.length === 1) return outcome;
      route.pop();
      from = depth + 1;
      // The source's own code may have closed the layer since.
      if (layers.list[from].role() === 'reads') outcome = Shortcut.feed(layers.list[from], outcome);
    }
    if (route.length > 1) this.paused = { route, version: layers.version };
    return layers.readers.wait();
  }

  /**
   * Carries the outcome of a pull from the layer at depth `from` up to depth `to`, past layers that
   * were skipped. An item goes straight through. An error is given to each skipped layer, so that
   * it can react. When the source has ended, the first skipped layer that still has items of its
   * own to add (its tail) is pulled instead.
   */
  private static carry<T>(
    layers: Layers<T>,
    outcome: Outcome<T>,
    from: number,
    to: number,
  ): Outcome<T> {
    while (outcome instanceof Thrown && from < to) {
      const layer = layers.list[++from];
      layers.review(from);
      if (layer.role() === 'passes') outcome = Shortcut.feed(layer, outcome);
    }
    const tail = outcome === DONE ? layers.tailBetween(from, to) : undefined;
    if (tail !== undefined) outcome = Shortcut.feed(layers.list[tail], DONE);
    if (outcome !== DONE && outcome !== WAIT) layers.record(outcome as T, tail ?? from, to);
    return outcome;
  }

  /** Pulls a layer once, and makes its own read of its source give `outcome`. */
  private static feed<T>(layer: Layer<T>, outcome: Outcome<T>): Outcome<T> {
    const intake = shortcutOf(layer);
    intake.fetched = outcome;
    const result = attempt(layer);
    intake.fetched = WAIT;
    return result;
  }

  /** Closes the source, and in the same loop each layer below that is closed in turn. */
  override close(): Closing {
    if (this.relay) {
      this.relay.isWanted = true;
      return this.relay.closing;
    }
    if (this.source.isClosed) return this.source.close();
    let settle: (closing: Closing) => void = ignore;
    const shared = this.isAsync ? new Promise<unknown>((done) => (settle = done)) : undefined;
    // The caller hears of a failure. The layers in between keep it for whoever closes them again.
    shared?.catch(ignore);
    let last: Closing = undefined;
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      for (let next: Shortcut<T> | undefined = this; next;) {
        const { source, below }: Shortcut<T> = next;
        const relay = { closing: shared, isWanted: false };
        if (below) below.relay = relay;
        const closing = source.close();
        if (below) below.relay = undefined;
        if (!relay.isWanted) last = closing;
        else if (closing) closing.catch(ignore);
        next = relay.isWanted ? below : undefined;
      }
      return last;
    } finally {
      settle(last);
    }
  }
}
