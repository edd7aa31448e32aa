import {
  type AsyncLazyIterator,
  type LazyIterator,
  nthProduct,
  outerProduct,
  permutationIndex,
  product,
  randomProduct,
  sample,
  seq,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const stream: AsyncIterable<number>;

expectTypeOf(product([1], 'a')).toEqualTypeOf<LazyIterator<[number, string]>>();
expectTypeOf(product('a', stream)).toEqualTypeOf<AsyncLazyIterator<[string, number]>>();
expectTypeOf(product([1], { repeat: 2 })).toEqualTypeOf<LazyIterator<[number, number]>>();
expectTypeOf(seq([1]).product('a').toArray()).toEqualTypeOf<[number, string][]>();
expectTypeOf(outerProduct('a', stream, (x, y) => x.repeat(y))).toEqualTypeOf<
  AsyncLazyIterator<string[]>
>();
expectTypeOf(nthProduct([[1], 'a'], 0n)).toEqualTypeOf<[number, string]>();
expectTypeOf(permutationIndex('a', 'ab')).toEqualTypeOf<number>();
expectTypeOf(permutationIndex('a', 'ab', { bigint: true })).toEqualTypeOf<bigint>();
expectTypeOf(randomProduct([1], 'a', { random: Math.random })).toEqualTypeOf<[number, string]>();
expectTypeOf(sample(stream, 1, { weights: stream })).toEqualTypeOf<Promise<number[]>>();

// @ts-expect-error The weights of a sync source are sync.
sample([1], 1, { weights: stream });
