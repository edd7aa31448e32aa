import {
  alwaysIterable,
  type AsyncLazyIterator,
  type AsyncSeq,
  cached,
  channel,
  context,
  contextZip,
  fromEvent,
  type LazyIterator,
  mapConcurrent,
  merge,
  peekable,
  progress,
  seekable,
  type Seq,
  seq,
  spy,
  withIter,
  withSignal,
} from 'iterloom';
import { EventEmitter } from 'node:events';
import { expectTypeOf } from 'vitest';

declare const words: AsyncIterable<string>;
declare const signal: AbortSignal;
declare const lock: Disposable;
declare const file: AsyncDisposable;
declare const rows: Iterable<number> & AsyncDisposable;
declare const oneOrMany: string | string[] | undefined;

expectTypeOf(mapConcurrent([1], (n) => Promise.resolve(`${n}`))).toEqualTypeOf<
  AsyncLazyIterator<string>
>();
expectTypeOf(merge([1], words)).toEqualTypeOf<AsyncLazyIterator<number | string>>();
expectTypeOf(seq([1]).merge(words)).toEqualTypeOf<AsyncSeq<number | string>>();
expectTypeOf(seq(channel<number>()).chunkedByTime(1)).toEqualTypeOf<AsyncSeq<number[]>>();
expectTypeOf(seq([1]).toReadableStream()).toEqualTypeOf<ReadableStream<number>>();
expectTypeOf(withSignal([1], signal)).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(fromEvent(new EventTarget(), 'x')).toEqualTypeOf<AsyncLazyIterator<Event>>();
expectTypeOf(fromEvent<number>(new EventEmitter(), 'x')).toEqualTypeOf<AsyncLazyIterator<number>>();
// @ts-expect-error A report is not awaited.
progress(words, () => Promise.resolve());

expectTypeOf(peekable([1]).peek()).toEqualTypeOf<number>();
expectTypeOf(peekable(words).peek({ default: null })).toEqualTypeOf<Promise<string | null>>();
expectTypeOf(seq([1]).peekable().at(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(seekable(words).elements()).toEqualTypeOf<readonly string[]>();
expectTypeOf(spy(words)).toEqualTypeOf<Promise<[string[], AsyncLazyIterator<string>]>>();
expectTypeOf(seq([1]).spy()).toEqualTypeOf<[number[], Seq<number>]>();
expectTypeOf(seq(cached(words))).toEqualTypeOf<AsyncSeq<string>>();

expectTypeOf(context(lock)).toEqualTypeOf<LazyIterator<Disposable>>();
expectTypeOf(context(file)).toEqualTypeOf<AsyncLazyIterator<AsyncDisposable>>();
expectTypeOf(contextZip(lock, words)).toEqualTypeOf<AsyncLazyIterator<[Disposable, string]>>();
expectTypeOf(withIter(rows)).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(alwaysIterable(oneOrMany)).toEqualTypeOf<LazyIterator<string>>();
