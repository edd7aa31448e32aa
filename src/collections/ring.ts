/** The growing ring buffer under the library's queues. Callers keep within `length`. */
export class Ring<T> {
  length = 0;
  private slots: (T | undefined)[] = [undefined, undefined, undefined, undefined];
  private head = 0;

  get(index: number): T {
    return this.slots[(this.head + index) & (this.slots.length - 1)] as T;
  }

  set(index: number, item: T): void {
    this.slots[(this.head + index) & (this.slots.length - 1)] = item;
  }

  push(item: T): void {
    if (this.length === this.slots.length) this.resize(this.length * 2);
    this.slots[(this.head + this.length++) & (this.slots.length - 1)] = item;
  }

  unshift(item: T): void {
    if (this.length === this.slots.length) this.resize(this.length * 2);
    this.head = (this.head - 1) & (this.slots.length - 1);
    this.slots[this.head] = item;
    this.length++;
  }

  shift(): T {
    const item = this.slots[this.head] as T;
    this.slots[this.head] = undefined;
    this.head = (this.head + 1) & (this.slots.length - 1);
    this.length--;
    return item;
  }

  pop(): T {
    const slot = (this.head + --this.length) & (this.slots.length - 1);
    const item = this.slots[slot] as T;
    this.slots[slot] = undefined;
    return item;
  }

  clear(): void {
    this.slots = [undefined, undefined, undefined, undefined];
    this.head = this.length = 0;
  }

  toArray(): T[] {
    const items = new Array<T>(this.length);
    for (let i = 0; i < items.length; i++) items[i] = this.get(i);
    return items;
  }

  /** Gives memory back once a large buffer is mostly empty. */
  shrink(): void {
    const capacity = this.slots.length;
    if (capacity > 4096 && this.length < capacity >> 3) this.resize(capacity >> 2);
  }

  private resize(capacity: number): void {
    const slots = new Array<T | undefined>(capacity);
    for (let i = 0; i < this.length; i++) slots[i] = this.get(i);
    this.slots = slots;
    this.head = 0;
  }
}
