// What users write every day must compile under the strictest flags.
import { combinations, filter, grouper, permutations, product, seq, windowed } from 'iterloom';
import type { Source } from 'iterloom';
import { Counter, OrderedMap } from 'iterloom/collections';

export const sums: number[] = seq([1, 2, 3])
  .slidingWindow(3)
  .map(([a, b, c]) => a + b + c)
  .toArray();

export const tuples: Iterable<[unknown, unknown]>[] = [
  windowed([1, 2], 2),
  grouper([1, 2], 2),
  combinations([1, 2], 2),
  permutations([1, 2], 2),
  product([1, 2], { repeat: 2 }),
];

function* doubled(numbers: Iterable<number>): Iterable<number> {
  for (const n of numbers) yield n * 2;
}
export const piped: number[] = seq([1]).pipe(doubled).toArray();

export const positive = <S extends Source<number>>(source: S) => filter(source, (n) => n > 0);

export function keep<T>(items: T[], predicate: (item: T) => unknown): T[] {
  return [...filter(items, predicate)];
}

export const cancellable = (signal: AbortSignal | undefined): Promise<string[]> =>
  seq([1])
    .mapConcurrent(async (n) => String(n), { signal })
    .toArray();

export const maps: Map<string, number>[] = [new Counter('ab'), new OrderedMap([['a', 1]])];
export const keys: string[] = [...new OrderedMap([['a', 1]]).keys()];
// @ts-expect-error The items are not `any`.
export const wrong: number[] = [...new OrderedMap([['a', 1]]).keys()];
