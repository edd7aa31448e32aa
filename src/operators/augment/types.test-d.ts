import {
  type AsyncLazyIterator,
  intersperse,
  type LazyIterator,
  padded,
  repeatLast,
  type Seq,
  seq,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const words: AsyncIterable<string>;

expectTypeOf(intersperse(words, null)).toEqualTypeOf<AsyncLazyIterator<string | null>>();
expectTypeOf(padded(numbers, { length: 3 })).toEqualTypeOf<LazyIterator<number | undefined>>();
expectTypeOf(seq(numbers).padded({ length: 3, fill: 0 })).toEqualTypeOf<Seq<number>>();
expectTypeOf(repeatLast(numbers, { default: 0 })).toEqualTypeOf<LazyIterator<number>>();
