/** The growing ring buffer under the library's queues. Callers keep within `length`. */
export class Ring<T> {
  length = 0;
  private slots = new Array<T | undefined>(4).fill(undefined);
  /** One less than the capacity, which is a power of two. */
  private mask = 3;
  private head = 0;

  get(index: number): T {
    return this.slots[(this.head + index) & this.mask] as T;
  }

  set(index: number, item: T): void {
    this.slots[(this.head + index) & this.mask] = item;
  }

  push(item: T): void {
    if (this.length > this.mask) this.grow();
    this.slots[(this.head + this.length++) & this.mask] = item;
  }

  unshift(item: T): void {
    if (this.length > this.mask) this.grow();
    this.head = (this.head - 1) & this.mask;
    this.slots[this.head] = item;
    this.length++;
  }

  shift(): T {
    const { slots, head } = this;
    const item = slots[head] as T;
    slots[head] = undefined;
    this.head = (head + 1) & this.mask;
    this.length--;
    return item;
  }

  pop(): T {
    const slot = (this.head + --this.length) & this.mask;
    const item = this.slots[slot] as T;
    this.slots[slot] = undefined;
    return item;
  }

  /** `shift` and then `push`, in one faster step. */
  slide(item: T): void {
    const { slots, head, mask } = this;
    slots[head] = undefined;
    slots[(head + this.length) & mask] = item;
    this.head = (head + 1) & mask;
  }

  clear(): void {
    this.length = 0;
    this.resize(4);
  }

  toArray(): T[] {
    const items = new Array<T>(this.length);
    for (let i = 0; i < items.length; i++) items[i] = this.get(i);
    return items;
  }

  /** Gives memory back once a large buffer is mostly empty. */
  shrink(): void {
    const { mask } = this;
    if (mask > 4096 && this.length < mask >> 4) this.resize((mask + 1) >> 3);
  }

  /** Doubles a full buffer in place. The items that had wrapped around move to the new half. */
  private grow(): void {
    const { slots, head, length } = this;
    slots.length = 2 * length;
    this.mask = 2 * length - 1;
    for (let i = 0; i < head; i++) {
      slots[length + i] = slots[i];
      slots[i] = undefined;
    }
  }

  private resize(capacity: number): void {
    const slots = new Array<T | undefined>(capacity).fill(undefined);
    for (let i = 0; i < this.length; i++) slots[i] = this.get(i);
    this.slots = slots;
    this.mask = capacity - 1;
    this.head = 0;
  }
}
