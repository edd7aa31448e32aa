import {
  type AsyncLazyIterator,
  type AsyncSeq,
  collapse,
  compact,
  compress,
  difference,
  doubleStarMap,
  filterExcept,
  filterFalse,
  filterNullish,
  flatten,
  type LazyIterator,
  mapExcept,
  mapIf,
  replace,
  reshape,
  runLengthDecode,
  type Seq,
  seq,
  sideEffect,
  starMap,
  transpose,
  zip,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

type Tree = number | Tree[];

declare const numbers: number[];
declare const matrix: number[][];
declare const mixed: (string | number)[];
declare const maybe: (string | 0 | null | undefined)[];
declare const trees: Tree[];
declare const words: AsyncIterable<string>;
declare const calls: [[string, number], { loud: boolean }][];

expectTypeOf(filterFalse(mixed, (item) => typeof item === 'string')).toEqualTypeOf<
  LazyIterator<number>
>();
expectTypeOf(compact(maybe)).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(filterNullish(maybe)).toEqualTypeOf<LazyIterator<string | 0>>();
expectTypeOf(compress(numbers, words)).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(seq(numbers).compress(numbers)).toEqualTypeOf<Seq<number>>();
expectTypeOf(
  mapIf(
    mixed,
    (item) => typeof item === 'string',
    (text) => text.length,
  ),
).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(
  mapIf(
    words,
    (word) => word > 'a',
    async (word) => word.length,
  ),
).toEqualTypeOf<AsyncLazyIterator<number | string>>();
expectTypeOf(starMap(zip(numbers, 'ab'), (n, letter) => letter.repeat(n))).toEqualTypeOf<
  LazyIterator<string>
>();
expectTypeOf(
  seq(numbers)
    .pairwise()
    .starMap((a, b) => a < b),
).toEqualTypeOf<Seq<boolean>>();
expectTypeOf(doubleStarMap(calls, (text, n, { loud }) => loud && text.length > n)).toEqualTypeOf<
  LazyIterator<boolean>
>();
expectTypeOf(mapExcept(words, async (word) => word.length, Error)).toEqualTypeOf<
  AsyncLazyIterator<number>
>();
expectTypeOf(difference(numbers)).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(difference(numbers, (a, b) => a > b, { initial: 0 })).toEqualTypeOf<
  LazyIterator<boolean>
>();
expectTypeOf(replace(numbers, (a, b) => a < b, ['x'])).toEqualTypeOf<
  LazyIterator<number | string>
>();
expectTypeOf(
  seq(words)
    .map((word) => [word])
    .flatten(),
).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(collapse([['a', new Set([1])]])).toEqualTypeOf<LazyIterator<string | number>>();
expectTypeOf(collapse(trees)).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(collapse(matrix, { levels: 1 })).toEqualTypeOf<LazyIterator<number | number[]>>();
expectTypeOf(reshape(matrix, 2)).toEqualTypeOf<LazyIterator<number[]>>();
expectTypeOf(reshape(numbers, [2, 3, 4])).toEqualTypeOf<LazyIterator<number[][]>>();
expectTypeOf(transpose(matrix)).toEqualTypeOf<LazyIterator<number[]>>();
expectTypeOf(runLengthDecode(zip('ab', numbers))).toEqualTypeOf<LazyIterator<string>>();

sideEffect(numbers, (n) => expectTypeOf(n).toEqualTypeOf<number>());
sideEffect(numbers, (n) => expectTypeOf(n).toEqualTypeOf<number>(), { after: () => 0 });
sideEffect(numbers, (chunk) => expectTypeOf(chunk).toEqualTypeOf<number[]>(), {
  chunkSize: 2,
  after: () => 0,
});
seq(words).sideEffect((chunk) => expectTypeOf(chunk).toEqualTypeOf<string[]>(), {
  chunkSize: 2,
  after() {},
});

// @ts-expect-error A promise would always count as true.
filterFalse(['a'], async () => true);
// @ts-expect-error Its rejection would never be seen.
filterExcept(['a'], async () => {}, Error);
// @ts-expect-error Numbers have no items.
flatten(numbers);
// @ts-expect-error A sync source cannot wait for an async one.
flatten([words]);
