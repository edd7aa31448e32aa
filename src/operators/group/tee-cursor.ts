import { closeAll } from '../../engine/closing.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import type { Layer, Role } from '../../engine/layers/layers.ts';
import { asShortcut, intakeFrom, type Shortcut } from '../../engine/layers/shortcut.ts';
import { Splitter } from '../../engine/shapes/splitter.ts';
import { DONE, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import { Waiters } from '../../engine/waiting.ts';

/** A place in the list of items that the branches share. It is empty until `next` is set. */
interface Place<T> {
  readonly index: number;
  item: T | undefined;
  next: Place<T> | undefined;
}

interface Trunk {
  readonly splitter: Splitter<unknown>;
  /** Adds an item to the list that the branches read. */
  readonly add: (item: unknown) => void;
  /** In a deep pile of wrappers, items may go past one branch, and reach the others from here. */
  readonly shortcut: Shortcut<unknown> | undefined;
  readonly maxLag: number;
  /** Those who wait for the source or for a slower branch. */
  readonly readers: Waiters;
}

const placeAt = <T>(index: number): Place<T> => ({ index, item: undefined, next: undefined });

/** One copy of a source. It holds only its place, so an item costs the same for any number of them. */
export class TeeCursor<T> extends Cursor<T> implements Layer<T> {
  readonly isAsync: boolean;
  private readonly trunk: Trunk;
  /** Gone once it has been closed or split. */
  private place: Place<T> | undefined;
  /** The branches that it has been split into, which stand beside its siblings and do not nest. */
  private heirs: TeeCursor<T>[] = [];

  private constructor(trunk: Trunk, place: Place<T>) {
    super();
    this.isAsync = trunk.splitter.source.isAsync;
    this.trunk = trunk;
    this.place = place;
    trunk.splitter.readers.add(this);
  }

  static split<T>(source: Cursor<T>, n: number, maxLag: number): Cursor<T>[] {
    const copies = (trunk: Trunk, place: Place<T>): TeeCursor<T>[] =>
      Array.from({ length: n }, () => new TeeCursor(trunk, place));
    if (source instanceof TeeCursor && Math.min(maxLag, source.trunk.maxLag) === Infinity) {
      const parent = source as TeeCursor<T>;
      if (parent.place) {
        parent.catchUp();
        parent.trunk.shortcut?.review();
        parent.heirs = copies(parent.trunk, parent.place);
        parent.place = undefined;
        parent.trunk.splitter.readers.delete(parent);
        return parent.heirs;
      }
    }
    let end = placeAt<T>(0);
    const add = (item: unknown): void => {
      end.item = item as T;
      end = end.next = placeAt(end.index + 1);
    };
    const splitter = new Splitter<unknown>(intakeFrom(source), add);
    const shortcut = asShortcut(splitter.source);
    return copies({ splitter, add, shortcut, maxLag, readers: new Waiters() }, end);
  }

  pull(): Pulled<T> {
    const { trunk } = this;
    if (trunk.shortcut) this.prepare(trunk.shortcut);
    const { place } = this;
    if (!place) return this.takeFromHeirs();
    if (!place.next) {
      const signal = this.isTooFarAhead(place) ? WAIT : this.advance();
      if (signal) return signal === WAIT ? trunk.readers.wait() : signal;
    }
    // The source's own code may have closed this branch.
    if (this.place) this.place = place.next;
    if (trunk.maxLag < Infinity) trunk.readers.wake();
    return place.item as T;
  }

  intake(): Cursor<T> {
    return this.trunk.splitter.source as Cursor<T>;
  }

  role(): Role {
    const { place, trunk } = this;
    if (!place || place.next || trunk.splitter.hasFailed()) return 'acts';
    return trunk.maxLag < Infinity && this.hasSiblings() ? 'acts' : 'passes';
  }

  hasSiblings(): boolean {
    return this.trunk.splitter.readers.size > 1;
  }

  share(item: T): void {
    this.trunk.add(item);
    this.place &&= this.place.next;
  }

  /**
   * Lists as many of the items that went past the trunk as this pull needs.
   * @cold
   */
  private prepare(shortcut: Shortcut<unknown>): void {
    if (!this.place) while (shortcut.shareNext());
    else if (shortcut.listedReader() !== this) {
      if (!this.place.next) shortcut.shareNext();
    } else if (!shortcut.isAboutToThrow() && !this.trunk.splitter.hasFailed()) this.catchUp();
  }

  /** If items have gone past this branch, moves its place to after them. */
  private catchUp(): void {
    const { shortcut } = this.trunk;
    if (shortcut?.listedReader() === this) while (shortcut.shareNext());
  }

  /** @cold */
  private advance(): Signal | undefined {
    const { splitter, shortcut } = this.trunk;
    if (!shortcut) return splitter.advance();
    try {
      return splitter.advance();
    } finally {
      shortcut.review();
    }
  }

  /** @cold */
  private isTooFarAhead({ index }: Place<T>): boolean {
    const { splitter, maxLag } = this.trunk;
    if (maxLag === Infinity) return false;
    for (const reader of splitter.readers) {
      const place = reader instanceof TeeCursor ? reader.place : undefined;
      if (place && index - place.index >= maxLag) return true;
    }
    return false;
  }

  /** Reading a branch that has been split takes the next item away from its heirs. @cold */
  private takeFromHeirs(): Pulled<T> {
    const heirs = this.openHeirs();
    const indexOf = (heir: TeeCursor<T>): number => heir.place?.index ?? 0;
    const furthest = heirs.reduce((index, heir) => Math.max(index, indexOf(heir)), 0);
    let item: Pulled<T> = DONE;
    for (const heir of heirs) if (indexOf(heir) === furthest) item = heir.pull();
    return item;
  }

  private openHeirs(): TeeCursor<T>[] {
    const all = [...this.heirs];
    for (const { heirs } of all) for (const heir of heirs) all.push(heir);
    return all.filter(({ place }) => place);
  }

  protected override release(): Closing {
    const { readers, shortcut, splitter } = this.trunk;
    readers.wake();
    shortcut?.interrupt();
    if (!this.place) {
      const heirs = this.openHeirs();
      this.heirs = [];
      return closeAll(heirs);
    }
    this.place = undefined;
    const skipped = shortcut?.listedReader();
    const isLastSibling =
      skipped &&
      skipped !== this &&
      splitter.readers.size === (splitter.readers.has(skipped) ? 2 : 1);
    if (isLastSibling) shortcut?.dropBacklog();
    return splitter.release(this);
  }
}
