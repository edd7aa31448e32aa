import {
  type AsyncLazyIterator,
  type LazyIterator,
  type Seq,
  seq,
  stagger,
  triplewise,
  windowed,
  withNext,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const words: AsyncIterable<string>;

expectTypeOf(triplewise(words)).toEqualTypeOf<AsyncLazyIterator<[string, string, string]>>();
expectTypeOf(windowed(numbers, 2)).toEqualTypeOf<
  LazyIterator<[number | undefined, number | undefined]>
>();
expectTypeOf(withNext(numbers)).toEqualTypeOf<LazyIterator<[number, number | undefined]>>();
expectTypeOf(seq(numbers).withNext({ wrap: true })).toEqualTypeOf<Seq<[number, number]>>();
expectTypeOf(stagger(numbers, { fill: 0 })).toEqualTypeOf<LazyIterator<[number, number, number]>>();
expectTypeOf(seq(numbers).stagger({ offsets: [0, 2], fill: null })).toEqualTypeOf<
  Seq<[number | null, number | null]>
>();
