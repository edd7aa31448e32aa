import { mayCrowd } from './crowding.ts';
import { ValueIndex } from './value-index.ts';
import { isObject } from './value-kinds.ts';

/** V8 refuses to grow a Set past 2^24 entries. */
const SET_CAPACITY = 2 ** 24;

/** Integers below this get a bit each, once there are enough keys to be worth 1 MB. */
const BITS = 2 ** 23;
const WORTH_BITS = 2 ** 13;

const fitsBit = (key: unknown): key is number =>
  typeof key === 'number' && (key & (BITS - 1)) === key;

/** Remembers keys, with no order and no limit on their number. @fusible */
export class Seen {
  private readonly objects: ValueIndex | undefined;
  private readonly filled: Set<unknown>[] = [];
  private current = new Set<unknown>();
  private bits: Int32Array | undefined = undefined;
  /** Long strings and large bigints, each in an array of its own. */
  private large: ValueIndex | undefined = undefined;

  constructor(byValue: boolean) {
    this.objects = byValue ? new ValueIndex() : undefined;
  }

  /** Remembers the key, and tells whether it is new. */
  add(key: unknown): boolean {
    const { objects, bits, current, filled } = this;
    if (bits && fitsBit(key)) return bits[key >> 5] !== (bits[key >> 5] |= 1 << key);
    if (objects && isObject(key)) return objects.add(key);
    if (mayCrowd(key)) return (this.large ??= new ValueIndex()).add([key]);
    for (let i = 0; i < filled.length; i++) if (filled[i].has(key)) return false;
    if (current.has(key)) return false;
    const { size } = current.add(key);
    if (size > WORTH_BITS && fitsBit(key)) this.startBits();
    if (size === SET_CAPACITY) {
      filled.push(current);
      this.current = new Set();
    }
    return true;
  }

  /** @cold */
  private startBits(): void {
    this.bits = new Int32Array(BITS / 32);
    for (const keys of [...this.filled, this.current]) {
      for (const key of keys) if (fitsBit(key)) this.add(key);
    }
  }
}
