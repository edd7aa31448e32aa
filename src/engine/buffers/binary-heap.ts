// A place is always found before anything moves, so a comparison that throws loses nothing.

/** Where a new item belongs on the way from the end of a heap to its root. Ties stay above it. */
export function placeOfNew<T>(heap: T[], item: T, compare: (a: T, b: T) => number): number {
  let place = heap.length;
  while (place > 0 && compare(item, heap[(place - 1) >> 1]) < 0) place = (place - 1) >> 1;
  return place;
}

/** Adds an item at its place, from which the items on the way to the end move down. */
export function insertAt<T>(heap: T[], place: number, item: T): void {
  for (let at = heap.length; at > place; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[place] = item;
}

/** Puts an item at its place, from which the items above move up. Returns the root it displaces. */
export function displaceAt<T>(heap: T[], place: number, item: T): T {
  let carried = item;
  for (; place >= 0; place = (place - 1) >> 1) {
    const displaced = heap[place];
    heap[place] = carried;
    carried = displaced;
  }
  return carried;
}

/** Adds an item to an array kept as a binary heap, whose least item is at index 0. */
export function heapPush<T>(heap: T[], item: T, compare: (a: T, b: T) => number): void {
  insertAt(heap, placeOfNew(heap, item, compare), item);
}

/** Replaces the least item of a heap that is not empty, and returns it. */
export function heapReplace<T>(
  heap: T[],
  item: T,
  compare: (a: T, b: T) => number,
  size = heap.length,
): T {
  let place = 0;
  for (let child = 1; child < size; child = 2 * place + 1) {
    if (child + 1 < size && compare(heap[child + 1], heap[child]) < 0) child++;
    if (compare(heap[child], item) >= 0) break;
    place = child;
  }
  return displaceAt(heap, place, item);
}

/** Removes and returns the least item of a heap that is not empty. */
export function heapPop<T>(heap: T[], compare: (a: T, b: T) => number): T {
  const least = heapReplace(heap, heap[heap.length - 1], compare, heap.length - 1);
  heap.pop();
  return least;
}
