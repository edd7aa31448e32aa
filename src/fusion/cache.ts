// Generated code, by the marks that a pipeline leaves. A tree is quicker to walk than a long key is
// to build.
import type { Compiled } from './forms.ts';

/** When there are more, the cache starts afresh. */
export const MAX_NODES = 20_000;

/** What is known of all the pipelines whose marks lead here. */
export class Entry {
  /** How much work they have done without generated code. */
  heat = 0;
  code: Compiled | undefined = undefined;
  /** Most entries lead to only one other. */
  mark: unknown = undefined;
  next: Entry | undefined = undefined;
  others: Map<unknown, Entry> | undefined = undefined;

  after(mark: unknown): Entry {
    return this.next !== undefined && this.mark === mark ? this.next : this.branch(mark);
  }

  private branch(given: unknown): Entry {
    let next = this.others?.get(given);
    if (next) return next;
    // A callback's text is a slice of its script, and would keep all of that alive.
    const mark = typeof given === 'string' ? ` ${given}`.slice(1) : given;
    next = new Entry();
    cache.size++;
    if (this.next) (this.others ??= new Map()).set(mark, next);
    else [this.mark, this.next] = [mark, next];
    return next;
  }
}

export const SHARED_SLOTS = 512;

const emptySlots = (): (Entry | undefined)[] => new Array<undefined>(SHARED_SLOTS).fill(undefined);

export const cache = { root: new Entry(), size: 0, shared: emptySlots() };

export function clearCache(): void {
  cache.root = new Entry();
  cache.size = 0;
  cache.shared = emptySlots();
}

/** Where a lookup starts. */
export function rootEntry(): Entry {
  if (cache.size > MAX_NODES) clearCache();
  return cache.root;
}
