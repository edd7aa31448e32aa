// One process: our time over lazy.js's at each size, once both have run other pipelines. Prints JSON.
import { seq } from 'iterloom';
import Lazy from 'lazy.js';
import { INPUTS, type Order } from '../pipelines/inputs.ts';
import type { Handler, handlersOf, Start } from './handlers.ts';

const SIZES = process.argv.slice(2).map(Number);
const ROUNDS = 40;
const ITEMS_PER_ROUND = 100_000;

type Other = (items: unknown[]) => unknown;

// prettier-ignore
const OTHERS: [ours: Other, lazy: Other][] = [
  [(xs) => seq(xs).map(String).toArray(), (xs) => Lazy(xs).map(String).toArray()],
  [(xs) => seq(xs).filter((x) => x).unique().ilen(), (xs) => Lazy(xs).filter((x) => x).uniq().size()],
  [(xs) => seq(xs).flatMap((x) => [x, x]).take(9).toArray(), (xs) => Lazy(xs).map((x) => [x, x]).flatten().take(9).toArray()],
  [(xs) => seq(xs).drop(2).takeWhile((x) => x !== 99).toArray(), (xs) => Lazy(xs).drop(2).takeWhile((x) => x !== 99).toArray()],
  [(xs) => seq(xs).chunked(3).map((c) => c.length).sum(), (xs) => Lazy(xs).chunk(3).map((c) => c.length).sum()],
  [(xs) => seq(xs).filter((x) => x !== 1).some((x) => x === 99), (xs) => Lazy(xs).filter((x) => x !== 1).some((x) => x === 99)],
  [(xs) => seq(xs).zip(xs).map((pair) => pair[0]).max(), (xs) => Lazy(xs).zip(xs).map((pair) => pair[0]).max()],
  [(xs) => seq(xs).compact().map((x) => x).find((x) => x === 9), (xs) => Lazy(xs).compact().map((x) => x).find((x) => x === 9)],
  [(xs) => seq(xs).pairwise().reduce((n) => n + 1, 0), (xs) => Lazy(xs).consecutive(2).reduce((n) => n + 1, 0)],
  [(xs) => seq(xs).filter((x) => x !== 4).groupBy((x) => x), (xs) => Lazy(xs).filter((x) => x !== 4).groupBy((x) => x).toObject()],
];

/** Arrays of each kind that the runtime has, as a real program comes to make. */
const ARRAYS = [7, 0.5, 'a'].flatMap((item) => [
  JSON.parse(JSON.stringify(Array(40).fill(item))) as unknown[],
  Array<unknown>(40).fill(item),
]);

async function load(name: string, start: unknown): Promise<Handler[]> {
  const url = new URL(`handlers.js?${name}`, import.meta.url);
  const copy = (await import(url.href)) as { handlersOf: typeof handlersOf };
  return copy.handlersOf(start as Start);
}

function timeOf(handlers: Handler[], orders: Order[]): [ms: number, total: number] {
  let total = 0;
  const start = performance.now();
  for (let read = 0; read < ITEMS_PER_ROUND; read += orders.length + 10) {
    for (const handler of handlers) total += handler(orders);
  }
  return [performance.now() - start, total];
}

for (let run = 0; run < 600; run++) {
  for (const other of OTHERS.flat()) other(ARRAYS[run % ARRAYS.length]);
}
const contenders = [await load('iterloom', seq), await load('lazy', Lazy)];

// They take turns and keep their best, so that a slow spell of the machine hits both alike.
const ratios = SIZES.map((size) => {
  const orders = INPUTS.orders(size);
  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const [ours, theirs] = contenders.map((handlers) => timeOf(handlers, orders));
    if (ours[1] !== theirs[1]) throw new Error(`The totals differ at ${size} items`);
    [ours, theirs].forEach(([ms], at) => (best[at] = Math.min(best[at], ms)));
  }
  return best[0] / best[1];
});
console.log(JSON.stringify(ratios));
