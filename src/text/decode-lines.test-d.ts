import { type AsyncLazyIterator, decodeLines, type LazyIterator, seq } from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const body: ReadableStream<Uint8Array>;

expectTypeOf(decodeLines(body)).toEqualTypeOf<AsyncLazyIterator<string>>();
expectTypeOf(decodeLines([new Uint8Array()])).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(decodeLines(new Uint8Array())).toEqualTypeOf<LazyIterator<string>>();
expectTypeOf(seq(body).decodeLines().toArray()).toEqualTypeOf<Promise<string[]>>();
// @ts-expect-error Numbers are not chunks.
decodeLines([1, 2]);
