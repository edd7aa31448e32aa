// The same, with the program's own functions on either side of ours.
import { filter, toArray } from 'iterloom';

function show(items) {
  return Array.from(items).join();
}
function* scaled(items, factor) {
  for (const item of items) yield item * factor;
}

const results = [show(filter([1, 2, 3], (n) => n > 1)), toArray(scaled([1, 2], 3))];
console.log(results.join(' ') === '2,3 3,6' ? 'ok' : results);
