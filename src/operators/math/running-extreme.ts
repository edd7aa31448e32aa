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

  /** Of two keys, `compare` puts the better one first. */
  constructor(
    private readonly window: number,
    private readonly compare: (a: K, b: K) => number,
  ) {
    this.isBounded = window < Infinity;
  }

  add(item: T, key: K): T {
    const { items, keys, leavesAt, compare } = this;
    if (!this.isBounded) {
      if (keys.length === 0 || compare(key, keys[0]) < 0) {
        items[0] = item;
        keys[0] = key;
      }
      return items[0];
    }
    if (this.head < this.tail && leavesAt[this.head] === this.count) this.head++;
    // Moving up only when as many have left as may stay costs O(1) an item.
    if (this.head > this.window) this.moveUp();
    let { tail } = this;
    while (tail > this.head && compare(key, keys[tail - 1]) < 0) tail--;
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
