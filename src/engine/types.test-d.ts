import {
  type AsyncLazyIterator,
  type AsyncSeq,
  filter,
  flatMap,
  groupBy,
  type LazyIterator,
  map,
  max,
  min,
  pairwise,
  reduce,
  type Seq,
  seq,
  sum,
  toArray,
  unique,
  zip,
} from 'iterloom';
import type { ValueMap } from 'iterloom/collections';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const words: AsyncGenerator<string>;
declare const both: Iterable<number> & AsyncIterable<string>;
declare const either: Iterable<number> | AsyncIterable<number>;
declare const bare: Iterator<boolean>;
declare const stream: ReadableStream<Uint8Array>;
declare const mixed: (string | number)[];

// Sync in, sync out.
expectTypeOf(map(numbers, String)).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(map(words, (word) => word.length)).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(toArray(words)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(toArray('ab')).toEqualTypeOf<string[]>();
expectTypeOf(toArray(both)).toEqualTypeOf<number[]>();
expectTypeOf(toArray(bare)).toEqualTypeOf<boolean[]>();
expectTypeOf(toArray(stream)).toEqualTypeOf<Promise<Uint8Array[]>>();
expectTypeOf(toArray(either)).toEqualTypeOf<number[] | Promise<number[]>>();
expectTypeOf(zip(numbers, 'ab')).toEqualTypeOf<LazyIterator<[number, string]>>();
expectTypeOf(zip(numbers, words)).toEqualTypeOf<AsyncLazyIterator<[number, string]>>();
expectTypeOf(zip(...[numbers, numbers].slice())).toEqualTypeOf<LazyIterator<number[]>>();
expectTypeOf(zip(numbers, either)).toEqualTypeOf<
  LazyIterator<[number, number]> | AsyncLazyIterator<[number, number]>
>();

// A callback's promise is awaited on async sources only.
expectTypeOf(map(words, async () => 1)).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(map(numbers, async () => 1)).toEqualTypeOf<LazyIterator<Promise<number>>>();
expectTypeOf(flatMap(words, async () => numbers)).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(reduce(words, async (n, word) => n + word.length, 0)).toEqualTypeOf<Promise<number>>();
filter(words, async () => true);
// @ts-expect-error A promise would always count as true.
filter(numbers, async () => true);
// @ts-expect-error Keys are never awaited.
unique(words, { key: async (word) => word });
// @ts-expect-error Keys are never awaited.
groupBy(numbers, async (n) => n);
// @ts-expect-error Keys are never awaited.
seq(words).min({ key: async (word) => word.length });
// @ts-expect-error A sync result cannot wait for an async source.
flatMap(numbers, () => words);

// Element types.
expectTypeOf(filter(mixed, (x) => typeof x === 'string')).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(pairwise(numbers)).toEqualTypeOf<LazyIterator<[number, number]>>();
expectTypeOf(min(numbers, { default: undefined })).toEqualTypeOf<number | undefined>();
expectTypeOf(max(numbers, { compare: (a, b) => a - b })).toEqualTypeOf<number>();
expectTypeOf(
  max(numbers, { key: (n) => `${n}`, compare: (a, b) => a.localeCompare(b) }),
).toBeNumber();
expectTypeOf(groupBy(mixed, (x) => x)).toEqualTypeOf<
  ValueMap<string | number, (string | number)[]>
>();
expectTypeOf(groupBy(numbers, (n) => n > 1)).toEqualTypeOf<ValueMap<boolean, number[]>>();
groupBy(numbers, (n) => (n > 1 ? 'big' : n > 0 ? 1 : undefined));
// @ts-expect-error Strings have no sum.
sum(words);

// The chain.
expectTypeOf(seq(numbers).map(String).chunked(2)).toEqualTypeOf<Seq<string[]>>();
expectTypeOf(seq(numbers).zip(words)).toEqualTypeOf<AsyncSeq<[number, string]>>();
expectTypeOf(seq(words).map(Number).sum()).toEqualTypeOf<Promise<number>>();
expectTypeOf(seq(numbers).tee()).toEqualTypeOf<[Seq<number>, Seq<number>]>();
expectTypeOf(seq(numbers).countable().map(String)).toEqualTypeOf<Seq<string>>();
expectTypeOf(seq(numbers).pipe((source) => map(source, String))).toEqualTypeOf<Seq<string>>();
expectTypeOf(seq(numbers).pipe((source, n) => [...source].length + n, 1)).toEqualTypeOf<number>();
expectTypeOf(seq(numbers)).toExtend<Seq<number | string>>();
// @ts-expect-error Strings have no sum.
seq(words).sum();

// Inside generic code.
export function firstOfEach<T, K>(items: Iterable<T>, key: (item: T) => K): T[] {
  return toArray(unique(items, { key }));
}
export function byField<T>(items: T[], field: keyof T): Map<T[keyof T], T[]> {
  return seq(items).groupBy((item) => item[field]);
}
export function pairs<A, B>(a: Iterable<A>, b: AsyncIterable<B>): Promise<[A, B][]> {
  return seq(a)
    .zip(b)
    .filter(([x]) => x !== undefined)
    .toArray();
}
export function doubled<T>(items: AsyncIterable<T>): AsyncIterable<T[]> {
  return seq(items)
    .flatMap((item) => [item, item])
    .chunked(2);
}
export function lengths<S extends Iterable<string>>(source: S): number[] {
  return [...map(source, (word) => word.length)];
}
