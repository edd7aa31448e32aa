import {
  type AsyncLazyIterator,
  first,
  firstTrue,
  joinMappings,
  type LazyIterator,
  mapReduce,
  mergeSorted,
  only,
  type Seq,
  seq,
  sortTogether,
  toMap,
  valueChain,
  zipBroadcast,
  zipFlat,
  zipLongest,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const pairs: [string, boolean][];
declare const words: AsyncIterable<string>;
declare const maybe: (string | undefined)[];

expectTypeOf(zipLongest(numbers, 'a')).toEqualTypeOf<
  LazyIterator<[number | undefined, string | undefined]>
>();
expectTypeOf(zipLongest(numbers, words, { fill: null })).toEqualTypeOf<
  AsyncLazyIterator<[number | null, string | null]>
>();
expectTypeOf(seq(numbers).zipLongest(numbers, { fill: 0 })).toEqualTypeOf<Seq<[number, number]>>();
expectTypeOf(zipFlat(pairs, numbers)).toEqualTypeOf<LazyIterator<[string, boolean, number]>>();
expectTypeOf(zipBroadcast([numbers, 'kg'])).toEqualTypeOf<LazyIterator<[number, string]>>();
expectTypeOf(valueChain(numbers, words)).toEqualTypeOf<AsyncLazyIterator<number | string>>();
expectTypeOf(mergeSorted(pairs, pairs, { key: ([name]) => name.length })).toEqualTypeOf<
  LazyIterator<[string, boolean]>
>();
expectTypeOf(seq(numbers).mergeSorted(numbers, { key: (n) => -n })).toEqualTypeOf<Seq<number>>();
expectTypeOf(sortTogether([numbers, 'ab'], { by: [1], key: (s) => s.length })).toEqualTypeOf<
  [number[], string[]]
>();
expectTypeOf(joinMappings({ a: { k: 1 }, b: toMap(pairs) }).get('k')).toEqualTypeOf<
  { a: number; b: boolean } | undefined
>();
expectTypeOf(first(maybe, { where: (s) => s !== undefined })).toEqualTypeOf<string>();
expectTypeOf(firstTrue(maybe, { default: null })).toEqualTypeOf<string | null>();
expectTypeOf(only(numbers)).toEqualTypeOf<number | undefined>();
expectTypeOf(mapReduce(numbers, String, { reduce: (group) => group.join() }).get('')).toEqualTypeOf<
  string | undefined
>();
