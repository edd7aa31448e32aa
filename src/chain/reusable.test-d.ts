import { type AsyncReusable, type Reusable, reusable, type Seq, sum } from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const words: () => AsyncGenerator<string>;

function* texts(source: Iterable<number>): Iterable<string> {
  for (const n of source) yield `${n}`;
}

expectTypeOf(reusable(numbers).map(String).chunked(2)).toEqualTypeOf<Reusable<string[]>>();
expectTypeOf(reusable(words).map(Number).sum()).toEqualTypeOf<Promise<number>>();
expectTypeOf(reusable(numbers).zip(reusable(words))).toEqualTypeOf<
  AsyncReusable<[number, string]>
>();
expectTypeOf(reusable(numbers).toAsync()).toEqualTypeOf<AsyncReusable<number>>();
expectTypeOf(reusable(numbers).pipe(texts)).toEqualTypeOf<Reusable<string>>();
expectTypeOf(reusable(numbers).tee()).toEqualTypeOf<[Seq<number>, Seq<number>]>();
expectTypeOf(sum(reusable(() => numbers))).toBeNumber();
// @ts-expect-error It is no iterator.
reusable(numbers).next();
