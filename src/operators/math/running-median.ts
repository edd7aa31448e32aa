/**
 * The median of the last `window` values. The lower half, negated, and the upper half are two
 * min-heaps whose tops meet at the median. They take the even and the odd places of one array, and
 * a new value takes the place of the one that leaves.
 */
export class RunningMedian {
  private readonly keys: number[] = [];
  /** Each value's slot in the window by its place in the heaps, and the reverse. */
  private readonly slots: number[] = [];
  private readonly places: number[] = [];
  private slot = 0;

  constructor(private readonly window: number) {}

  add(value: number): number {
    const { keys, slots, places, slot } = this;
    if (slot === keys.length) {
      keys.push(0);
      slots.push(slot);
      places.push(slot);
    }
    this.settle(places[slot], places[slot] & 1 ? value : -value, slot);
    this.slot = slot + 1 === this.window ? 0 : slot + 1;
    if (keys.length > 1 && -keys[0] > keys[1]) {
      const lowKey = keys[0];
      const lowSlot = slots[0];
      this.settle(0, -keys[1], slots[1]);
      this.settle(1, -lowKey, lowSlot);
    }
    const low = -keys[0];
    if (keys.length & 1) return low;
    const high = keys[1];
    return Number.isFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
  }

  /** Puts a key into the heap that has `place`, moving it up or down from there. */
  private settle(place: number, key: number, slot: number): void {
    const { keys, slots, places } = this;
    const side = place & 1;
    for (;;) {
      let other = ((((place >> 1) - 1) >> 1) << 1) | side;
      if (place < 2 || keys[other] <= key) {
        other = 2 * place + 2 - side;
        if (other + 2 < keys.length && keys[other + 2] < keys[other]) other += 2;
        if (other >= keys.length || keys[other] >= key) break;
      }
      keys[place] = keys[other];
      places[(slots[place] = slots[other])] = place;
      place = other;
    }
    keys[place] = key;
    places[(slots[place] = slot)] = place;
  }
}
