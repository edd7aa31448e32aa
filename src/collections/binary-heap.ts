/** Adds an item to an array kept as a binary heap, whose least item is at index 0. */
export function heapPush<T>(heap: T[], item: T, compare: (a: T, b: T) => number): void {
  // The place is found before anything moves, so a comparison that throws loses nothing.
  let place = heap.length;
  while (place > 0 && compare(item, heap[(place - 1) >> 1]) < 0) place = (place - 1) >> 1;
  for (let at = heap.length; at > place; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[place] = item;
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
  let carried = item;
  for (; place >= 0; place = (place - 1) >> 1) {
    const displaced = heap[place];
    heap[place] = carried;
    carried = displaced;
  }
  return carried;
}

/** Removes and returns the least item of a heap that is not empty. */
export function heapPop<T>(heap: T[], compare: (a: T, b: T) => number): T {
  const least = heapReplace(heap, heap[heap.length - 1], compare, heap.length - 1);
  heap.pop();
  return least;
}
