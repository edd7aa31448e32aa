import {
  type AsyncLazyIterator,
  type AsyncSeq,
  bucket,
  consecutiveGroups,
  divide,
  groupAdjacent,
  grouper,
  type LazyIterator,
  partition,
  type Seq,
  seq,
  sliced,
  unzip,
  zip,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const mixed: (string | number)[];
declare const words: AsyncIterable<string>;

expectTypeOf(seq(numbers).ichunked(2)).toEqualTypeOf<Seq<LazyIterator<number>>>();
expectTypeOf(divide(words, 2)).toEqualTypeOf<Promise<string[][]>>();
expectTypeOf(sliced('abc', 2)).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(sliced([1, 2] as readonly number[], 2)).toEqualTypeOf<LazyIterator<number[]>>();
expectTypeOf(sliced(new Uint8Array(2), 2)).toEqualTypeOf<LazyIterator<Uint8Array<ArrayBuffer>>>();
expectTypeOf(grouper(numbers, 2)).toEqualTypeOf<
  LazyIterator<[number | undefined, number | undefined]>
>();
expectTypeOf(grouper(numbers, 2, { fill: 0 })).toEqualTypeOf<LazyIterator<[number, number]>>();
expectTypeOf(grouper(numbers, 2, { incomplete: 'ignore' })).toEqualTypeOf<
  LazyIterator<[number, number]>
>();
expectTypeOf(partition(mixed, (item) => typeof item === 'string')).toEqualTypeOf<
  [LazyIterator<string>, LazyIterator<number>]
>();
expectTypeOf(unzip(zip(numbers, 'ab'))).toEqualTypeOf<
  [LazyIterator<number>, LazyIterator<string>]
>();
expectTypeOf(seq(words).enumerate().unzip()).toEqualTypeOf<
  Promise<[AsyncSeq<number>, AsyncSeq<string>]>
>();
expectTypeOf(groupAdjacent(numbers)).toEqualTypeOf<LazyIterator<[number, number[]]>>();
expectTypeOf(
  groupAdjacent(words, {
    key: (word) => word.length,
    value: (word) => word > 'a',
    reduce: (run) => run.join(),
  }),
).toEqualTypeOf<AsyncLazyIterator<[number, string]>>();
expectTypeOf(consecutiveGroups(words, { key: (word) => word.length })).toEqualTypeOf<
  AsyncLazyIterator<string[]>
>();
expectTypeOf(bucket(words, (word) => word.length).has(1)).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(seq(numbers).bucket(String).get('1')).toEqualTypeOf<LazyIterator<number>>();

// @ts-expect-error Strings need a key.
consecutiveGroups(words);
// @ts-expect-error A key must not be a promise.
bucket(words, async (word) => word);
