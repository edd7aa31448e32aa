import { heapPop, heapPush } from '../../engine/buffers/binary-heap.ts';
import { Ring } from '../../engine/buffers/ring.ts';
import { meanOf, SHRINK } from './mean.ts';

/** Takes the next value, and gives a statistic of the last `window` values. */
export type Tracker<T, R = T> = (value: T) => R;

/**
 * Folds a window in amortised O(1). The older part is kept as the fold from each value on, so a
 * value that leaves is never subtracted, and leaves no trace.
 */
export function foldTracker<T>(window: number, combine: (older: T, newer: T) => T): Tracker<T> {
  const older: T[] = [];
  const newer: T[] = [];
  let folded: T;
  let isFresh = true;
  return (value) => {
    if (older.length + newer.length === window) {
      if (older.length === 0) {
        older.push(newer.pop() as T);
        while (newer.length > 0) older.push(combine(newer.pop() as T, older[older.length - 1]));
        isFresh = true;
      }
      older.pop();
    }
    folded = isFresh ? value : combine(folded, value);
    isFresh = false;
    if (window < Infinity) newer.push(value);
    return older.length > 0 ? combine(older[older.length - 1], folded) : folded;
  };
}

/** A sum with what its rounding dropped (Knuth's two-sum), and a smaller one that cannot overflow. */
type Sum = readonly [rounded: number, dropped: number, shrunk: number];

function addSums(a: Sum, b: Sum): Sum {
  const rounded = a[0] + b[0];
  const kept = rounded - a[0];
  return [rounded, a[1] + b[1] + (a[0] - (rounded - kept) + (b[0] - kept)), a[2] + b[2]];
}

export function meanTracker(window: number): Tracker<number> {
  const sumWith = foldTracker(window, addSums);
  let count = 0;
  return (value) => {
    const sum = sumWith([value, 0, value / SHRINK]);
    return meanOf(sum[0] + sum[1], sum[2], Math.min(++count, window));
  };
}

interface Entry {
  value: number;
  /** -1 in the lower half, 1 in the upper, 0 once it has left the window. */
  side: number;
}

/** Keeps the lower and the upper half in two heaps whose tops meet at the median. */
export function medianTracker(window: number): Tracker<number> {
  const live = new Ring<Entry>();
  const halves = [-1, 1].map((side) => ({
    side,
    heap: [] as Entry[],
    compare: (a: Entry, b: Entry) => side * (a.value - b.value),
  }));
  type Half = (typeof halves)[number];
  const [lower, upper] = halves;
  /** How many more entries the upper half has. */
  let tilt = 0;
  const top = ({ heap, compare }: Half): number => {
    while (heap[0].side === 0) heapPop(heap, compare);
    return heap[0].value;
  };
  const put = (half: Half, entry: Entry): void => {
    tilt += half.side - entry.side;
    entry.side = half.side;
    heapPush(half.heap, entry, half.compare);
    // Entries that have left sink out of reach when the values trend. A sorted array is a heap.
    if (half.heap.length > 2 * window)
      half.heap = half.heap.filter(({ side }) => side).sort(half.compare);
  };
  return (value) => {
    const entry = { value, side: 0 };
    put(lower.heap.length > 0 && value > top(lower) ? upper : lower, entry);
    if (window < Infinity) live.push(entry);
    if (live.length > window) {
      const oldest = live.shift();
      tilt -= oldest.side;
      oldest.side = 0;
    }
    while (tilt > 0 || tilt < -1) {
      const from = tilt > 0 ? upper : lower;
      top(from);
      put(from === upper ? lower : upper, heapPop(from.heap, from.compare));
    }
    const low = top(lower);
    if (tilt < 0) return low;
    const high = top(upper);
    return Number.isFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
  };
}
