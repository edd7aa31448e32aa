import { heapPush, heapReplace } from '../../engine/buffers/binary-heap.ts';
import { indexBelow } from '../../engine/options/randomness.ts';

/** A sample of up to `k` of the items that have been offered, in no particular order. */
export interface Reservoir<T> {
  offer: (item: T, amount: number) => void;
  items: () => T[];
}

/** Takes `amount` copies of each item. It draws the gaps between the items it keeps (Li's algorithm L). */
export function evenReservoir<T>(k: number, random: () => number): Reservoir<T> {
  const kept: T[] = [];
  let chance = 1;
  let gap = 0;
  const offer = (item: T, amount: number): void => {
    while (amount > gap) {
      amount -= gap + 1;
      kept[kept.length < k ? kept.length : indexBelow(k, random)] = item;
      if (kept.length < k) continue;
      chance *= (1 - random()) ** (1 / k);
      gap = Math.floor(Math.log(1 - random()) / Math.log1p(-chance));
    }
    gap -= amount;
  };
  return { offer, items: () => kept };
}

/** Takes `amount` as a weight: each item draws a waiting time at that rate, and the first `k` stay. */
export function weightedReservoir<T>(k: number, random: () => number): Reservoir<T> {
  type Entry = [item: T, merit: number];
  const heap: Entry[] = [];
  const compare = (a: Entry, b: Entry): number => a[1] - b[1];
  const offer = (item: T, amount: number): void => {
    if (amount === 0) return;
    // On a log scale, no weight is too small or too large.
    const merit = Math.log(amount) - Math.log(-Math.log(random()));
    if (heap.length < k) heapPush(heap, [item, merit], compare);
    else if (merit > heap[0][1]) heapReplace(heap, [item, merit], compare);
  };
  return { offer, items: () => heap.map(([item]) => item) };
}
