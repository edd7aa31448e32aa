import type { Cursor } from '../cursor.ts';
import { Waiters } from '../waiting.ts';
import { IndexSet } from './index-set.ts';

/**
 * What a layer's next pull would do: hand on its intake's next item unchanged, read that item and
 * work on it, or anything else, such as give an item that it holds.
 */
export type Role = 'passes' | 'reads' | 'acts';

/** A cursor that hands back the rest of its source, so that a loop may wrap it again and again. */
export interface Layer<T> extends Cursor<T> {
  /** The cursor that it reads. */
  intake(): Cursor<T>;
  role(): Role;
  /** Whether it has items to give once its intake has ended. */
  hasTail?(): boolean;
  /** Whether others share its intake, and so need the items that go past it. */
  hasSiblings?(): boolean;
  /** Gives those others an item that went past it. */
  share?(item: T): void;
}

export const isLayer = <T>(cursor: Cursor<T>): cursor is Layer<T> => 'intake' in cursor;

/**
 * The record of an item that skipped layers: it came from the layer at depth `from`, and went
 * straight to depth `to`. Skipped layers that share their source are told of it later.
 */
interface Passage<T> {
  item: T | undefined;
  from: number;
  to: number;
  /** Missing on the last one, which is still blank. */
  next: Passage<T> | undefined;
}

const blank = <T>(): Passage<T> => ({ item: undefined, from: 0, to: 0, next: undefined });

/** Layers that each read the one before, and which of them a pull can skip. The first never is. */
export class Layers<T> {
  readonly list: Layer<T>[];
  /** Those who wait for an item, and must try again when a layer that they skipped changes. */
  readonly readers = new Waiters();
  /** Counts the changes to the layers. */
  version = 0;
  /** How many pulls are under way. */
  pulls = 0;
  /** The depths of the layers that may do more than pass items on. */
  private readonly stops = new IndexSet();
  /** The depths of the layers that may have a tail: items to give after their source has ended. */
  private readonly tails = new IndexSet();
  /**
   * For each layer that shares its source with other readers (its siblings), the oldest skipped
   * item that those have not yet been given.
   */
  private readonly backlogs: (Passage<T> | undefined)[] = [];
  private end = blank<T>();

  constructor(first: Layer<T>) {
    this.list = [first];
  }

  /** Puts a layer at `depth`, in place of all those from there on. */
  put(depth: number, layer: Layer<T>): void {
    for (let last = this.list.length - 1; last >= depth; last--) {
      while (this.shareNext(last));
      this.dropBacklog(last);
      this.list.pop();
    }
    this.list.push(layer);
    this.review(depth);
  }

  /** Has the next pull that comes by ask this layer for its role again. */
  review(depth: number): void {
    this.version++;
    this.stops.add(depth);
    this.tails.add(depth);
  }

  /** The depth of the nearest layer, from `depth` down, that cannot be skipped. */
  stopFrom(depth: number): number {
    for (let at; (at = this.stops.atOrBefore(depth)) > 0; this.stops.delete(at)) {
      const layer = this.list[at];
      if (layer.role() !== 'passes') return at;
      if (layer.hasSiblings?.()) this.backlogs[at] ??= this.end;
    }
    return 0;
  }

  /** The depth of the first layer with a tail after `from`, if there is one up to `to`. */
  tailBetween(from: number, to: number): number | undefined {
    for (let at; (at = this.tails.atOrAfter(from + 1)) <= to; this.tails.delete(at)) {
      if (this.list[at].hasTail?.()) return at;
    }
    return undefined;
  }

  /** Records that an item skipped some layers. One record serves the siblings of all of them. */
  record(item: T, from: number, to: number): void {
    if (from === to) return;
    const { end } = this;
    end.item = item;
    end.from = from;
    end.to = to;
    this.end = end.next = blank();
  }

  /** Shares the oldest item that skipped a layer, and tells whether there was one. */
  shareNext(depth: number): boolean {
    for (let passage; (passage = this.backlogs[depth])?.next;) {
      this.backlogs[depth] = passage.next;
      if (passage.from < depth && depth <= passage.to) {
        this.list[depth].share?.(passage.item as T);
        return true;
      }
    }
    return false;
  }

  dropBacklog(depth: number): void {
    if (this.backlogs[depth]) this.backlogs[depth] = undefined;
  }
}
