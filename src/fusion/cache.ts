// Generated code, by the marks that a pipeline's survey leaves. A tree is quicker to walk than a
// long key is to build.
import type { Link } from './compile.ts';
import type { Trail } from './survey.ts';

/** A pipeline takes about ten. When there are more, the cache starts afresh. */
export const MAX_NODES = 10_000;

/** What is known of all the pipelines whose marks lead here. */
export class Entry {
  /** How many items they have read without generated code. */
  heat = 0;
  link: Link | undefined = undefined;
  /** Most entries lead to only one other. */
  mark: unknown = undefined;
  next: Entry | undefined = undefined;
  others: Map<unknown, Entry> | undefined = undefined;
}

export const cache = { root: new Entry(), size: 0 };

export function clearCache(): void {
  cache.root = new Entry();
  cache.size = 0;
}

export class Lookup implements Trail {
  entry: Entry;

  constructor() {
    if (cache.size > MAX_NODES) clearCache();
    this.entry = cache.root;
  }

  step(mark: unknown): void {
    const { entry } = this;
    let next = entry.next && entry.mark === mark ? entry.next : entry.others?.get(mark);
    if (!next) {
      next = new Entry();
      cache.size++;
      if (entry.next) (entry.others ??= new Map()).set(mark, next);
      else [entry.mark, entry.next] = [mark, next];
    }
    this.entry = next;
  }
}
