// Checked under `noUncheckedIndexedAccess` and `exactOptionalPropertyTypes`, besides `strict`.
import * as it from 'iterloom';
import { type AsyncSeq, type Lazy, type LazyIterator, type Seq, seq, type Source } from 'iterloom';
import { expectTypeOf } from 'vitest';

declare const numbers: number[];
declare const words: AsyncIterable<string>;
declare const size: number;
declare const maybe: number | undefined;
declare const flag: boolean | undefined;
declare const test: (item: unknown) => unknown;
type Pairs = LazyIterator<[number, number]>;
type Rows = LazyIterator<number[]>;

// Literal sizes give tuples.
seq(numbers)
  .slidingWindow(3)
  .map(([a, b, c]) => a + b + c);
seq(words)
  .combinations(2)
  .starMap((a, b) => a + b);
expectTypeOf(it.slidingWindow(numbers, 2)).toEqualTypeOf<Pairs>();
expectTypeOf(it.windowed(numbers, 2, { fill: 0 })).toEqualTypeOf<Pairs>();
expectTypeOf(it.grouper(numbers, 2, { fill: 0 })).toEqualTypeOf<Pairs>();
expectTypeOf(it.grouper(numbers, 2, { incomplete: 'ignore' })).toEqualTypeOf<Pairs>();
expectTypeOf(it.combinations(numbers, 2)).toEqualTypeOf<Pairs>();
expectTypeOf(it.combinationsWithReplacement(numbers, 2)).toEqualTypeOf<Pairs>();
expectTypeOf(it.permutations(numbers, 2)).toEqualTypeOf<Pairs>();
expectTypeOf(it.product(numbers, { repeat: 2 })).toEqualTypeOf<Pairs>();
expectTypeOf(seq(numbers).product('ab', { repeat: 2 })).toEqualTypeOf<
  Seq<[number, string, number, string]>
>();
expectTypeOf(it.nthProduct([numbers], 0, { repeat: 2 })).toEqualTypeOf<[number, number]>();

// Any other size gives arrays, and tuples still serve as arrays.
expectTypeOf(it.slidingWindow(numbers, size)).toEqualTypeOf<Rows>();
expectTypeOf(it.slidingWindow(numbers, 5000)).toEqualTypeOf<Rows>();
expectTypeOf(it.slidingWindow(numbers, flag ? 2 : 3)).toEqualTypeOf<Rows>();
expectTypeOf(it.slidingWindow(numbers, 2, { allowShorter: flag })).toEqualTypeOf<Rows>();
expectTypeOf(it.slidingWindow<number[]>(numbers, 2)).toEqualTypeOf<Rows>();
expectTypeOf(it.combinations(numbers, 0)).toEqualTypeOf<Rows>();
expectTypeOf(it.permutations(numbers)).toEqualTypeOf<Rows>();
expectTypeOf(it.permutations(numbers, flag ? 2 : undefined)).toEqualTypeOf<Rows>();
expectTypeOf(it.product(numbers, { repeat: maybe })).toEqualTypeOf<Rows>();
expectTypeOf(it.product(numbers, { repeat: 1000 })).toEqualTypeOf<Rows>();
for (const window of it.slidingWindow(numbers, 2)) window.push(1);
export const rows: number[][] = seq(numbers).slidingWindow(2).toArray();
export function windows<T, N extends number>(items: T[], n: N): T[][] {
  return [...it.slidingWindow(items, n), ...it.product(items, { repeat: n })];
}
export function pairsOf<T>(items: T[]): [T, T][] {
  return [...it.slidingWindow(items, 2), ...it.product(items, { repeat: 2 })];
}
export function sums<S extends Source<number>>(source: S) {
  return it.map(it.slidingWindow(source, 2), ([a, b]) => a + b);
}

// A generator that is annotated as an iterable goes on as a chain.
function* twice<T>(source: Iterable<T>): Iterable<T> {
  for (const item of source) yield* [item, item];
}
async function* lengths(source: AsyncIterable<string>): AsyncIterable<number> {
  for await (const word of source) yield word.length;
}
expectTypeOf(seq(numbers).pipe(twice).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(seq(words).pipe(lengths)).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(seq(numbers).pipe((source) => [...source])).toEqualTypeOf<number[]>();
expectTypeOf(seq(numbers).pipe((source) => new Set(source))).toEqualTypeOf<Set<number>>();
export const doubled = <T>(items: T[]): T[] => seq(items).pipe(twice).toArray();

// Predicates in generic code, and those that return `unknown`.
export const positive = <S extends Source<number>>(s: S) => it.filter(s, (n) => n > 0);
export const leading = <S extends Source<number>>(s: S) => it.takeWhile(s, (n) => n > 0);
export const chained = <S extends Source<number>>(s: S) =>
  seq(s)
    .filter((n) => n > 0)
    .map((n) => n * 2)
    .toArray();
export const truthy = <T>(items: T[], key: keyof T) => it.filter(items, (item) => item[key]);
export const kept = <S extends Source>(s: S, pred: (item: it.Item<S>) => unknown) =>
  it.filter(s, pred);
export const spelledOut = <S extends Source>(
  s: S,
): it.ByMode<S, LazyIterator<it.Item<S>>, it.AsyncLazyIterator<it.Item<S>>> => it.take(s, 1);
export const named = <S extends Source<number>>(s: S): Lazy<S, number> =>
  it.filter(s, (n) => n > 0);
export const nested = <S extends Source<number>>(s: S) =>
  it.toArray(
    it.map(
      it.filter(s, (n) => n > 0),
      (n) => n * 2,
    ),
  );
expectTypeOf(positive(numbers)).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(it.filter(numbers, test)).toEqualTypeOf<LazyIterator<number>>();
seq(numbers).filter(test).filterFalse(test).takeWhile(test).dropWhile(test).strip(test).some(test);
seq(words).takeWhileInclusive(test).splitAt(test).splitWhen(test).locate(test).partition(test);
seq(numbers).mapIf(test, String).replace(test, []).adjacent(test).quantify(test);
seq(numbers).filterExcept(test, Error).collapse({ isLeaf: test }).first({ where: test });
it.bucket(numbers, String, { validator: test });
it.alwaysIterable(numbers, { isLeaf: test });
it.zipBroadcast([numbers, 'a'], { isLeaf: test });
// @ts-expect-error A promise would always count as true.
it.filter(numbers, async (n) => test(n));
it.splitAt(words, (word) => word === '' || Promise.resolve(false));
seq(words).first({ where: async (word) => JSON.parse(word) });

// Options may be undefined.
it.sample(numbers, 2, { weights: flag ? numbers : undefined, counts: undefined, strict: flag });
it.stagger(numbers, { offsets: flag ? numbers : undefined, longest: flag, fill: maybe });
it.productIndex([1], [numbers], { bigint: flag, repeat: maybe });
it.joinMappings({ a: { b: 1 } }, { keys: undefined });
it.sideEffect(numbers, test, { chunkSize: undefined, before: undefined });
it.windowed(numbers, 2, { step: maybe, fill: maybe });
it.min(numbers, { key: undefined, compare: undefined, default: maybe });
it.zipLongest(numbers, flag ? { fill: 0 } : undefined);
it.product(numbers, numbers, undefined);

// `forEach` takes any callback; only a linter objects to an async one on a sync source.
it.forEach(numbers, (n, index) => numbers.push(n + index));
it.forEach(numbers, async (n) => n);
seq(words).forEach((word) => word.length);
export const visit = <S extends Source<number>>(s: S) => it.forEach(s, (n) => numbers.push(n));

expectTypeOf(it.gather(numbers, () => ({ step: (n, emit) => emit(n + 1) }))).toEqualTypeOf<
  LazyIterator<number>
>();
expectTypeOf(
  seq(words).gather(() => ({ step: (word, emit: (n: number) => void) => emit(word.length) })),
).toEqualTypeOf<AsyncSeq<number>>();
// @ts-expect-error A step is never awaited.
it.gather(words, () => ({ async step() {} }));

export const chain = seq(numbers);
