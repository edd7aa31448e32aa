import { ValueIndex } from './value-index.ts';
import { isObject } from './value-kinds.ts';

/** V8 refuses to grow a Set past 2^24 entries. */
const SET_CAPACITY = 2 ** 24;

/** Remembers keys, with no order and no limit on their number. */
export class Seen {
  private readonly objects: ValueIndex | undefined;
  private readonly filled: Set<unknown>[] = [];
  private current = new Set<unknown>();

  constructor(byValue: boolean) {
    this.objects = byValue ? new ValueIndex() : undefined;
  }

  /** Remembers the key, and tells whether it is new. */
  add(key: unknown): boolean {
    if (isObject(key) && this.objects) return this.objects.findOrAdd(key) === undefined;
    const { current, filled } = this;
    for (let i = 0; i < filled.length; i++) if (filled[i].has(key)) return false;
    const { size } = current;
    if (current.add(key).size === size) return false;
    if (size + 1 === SET_CAPACITY) {
      filled.push(current);
      this.current = new Set();
    }
    return true;
  }
}
