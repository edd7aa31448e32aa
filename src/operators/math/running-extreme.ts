type Compare<K> = (a: K, b: K) => number;

/** Whether `a` is better. A `sign` of 1 or -1 says that among numbers the greater or less one is. @fusible */
function beats<K>(a: K, b: K, sign: number, compare: Compare<K>): boolean {
  if (sign !== 0 && typeof a === 'number' && typeof b === 'number') return sign > 0 ? a > b : a < b;
  return compare(a, b) < 0;
}

/** The first of the best items among the last `window`. @fusible */
export class RunningExtreme<T, K> {
  // The items that may yet be the best, oldest and best first, and the count at which each leaves.
  private readonly items: T[] = [];
  private readonly keys: K[] = [];
  private readonly leavesAt: number[] = [];
  private head = 0;
  private tail = 0;
  private count = 0;
  private readonly isBounded: boolean;
  /** Without a window, one item is all there is to keep. */
  private best: T | undefined = undefined;
  private bestKey: K | undefined = undefined;

  /** Of two keys, `compare` puts the better one first. */
  constructor(
    private readonly window: number,
    private readonly compare: Compare<K>,
    private readonly sign = 0,
  ) {
    this.isBounded = window < Infinity;
  }

  add(item: T, key: K): T {
    const { items, keys, leavesAt, compare, sign } = this;
    if (!this.isBounded) {
      if (this.count === 0 || beats(key, this.bestKey as K, sign, compare)) {
        this.best = item;
        this.bestKey = key;
        this.count = 1;
      }
      return this.best as T;
    }
    if (this.head < this.tail && leavesAt[this.head] === this.count) this.head++;
    // Moving up only when as many have left as may stay costs O(1) an item.
    if (this.head > this.window) this.moveUp();
    let { tail } = this;
    while (tail > this.head && beats(key, keys[tail - 1], sign, compare)) tail--;
    items[tail] = item;
    keys[tail] = key;
    leavesAt[tail] = this.count++ + this.window;
    this.tail = tail + 1;
    return items[this.head];
  }

  /** @cold */
  private moveUp(): void {
    const { items, keys, leavesAt, head, tail } = this;
    for (let i = head; i < tail; i++) {
      items[i - head] = items[i];
      keys[i - head] = keys[i];
      leavesAt[i - head] = leavesAt[i];
    }
    this.head = 0;
    this.tail = tail - head;
  }
}
