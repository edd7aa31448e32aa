import {
  ChainMap,
  Counter,
  deepFreeze,
  deepMerge,
  DefaultMap,
  filled,
  flatEntries,
  FrozenMap,
  getPath,
  Heap,
  KeyedMap,
  LfuCache,
  mergeWith,
  OrderedMap,
  setPath,
  ValueMap,
  ValueSet,
  withDefaults,
} from 'iterloom/collections';
import { expectTypeOf } from 'vitest';

declare const data: { users: { name: string }[]; pair: [number, Date]; db?: { port: number } };
declare const counts: Map<string, number>;

expectTypeOf(getPath(data, 'pair[1]')).toEqualTypeOf<Date>();
expectTypeOf(getPath(data, ['users', 0, 'name'])).toEqualTypeOf<string | undefined>();
expectTypeOf(getPath(data, 'db.port', { default: 80 })).toEqualTypeOf<number>();
// @ts-expect-error -- A port is a number.
setPath(data, 'db.port', '80');

expectTypeOf(deepMerge({ a: { b: 1 } }, { a: { c: [''] } }).a).toEqualTypeOf<{
  b: number;
  c: string[];
}>();
expectTypeOf(withDefaults(data, { db: { port: 1 } }).db.port).toEqualTypeOf<number>();
expectTypeOf(mergeWith({ a: 1 }, { a: 2, b: '' }).a).toEqualTypeOf<number>();
expectTypeOf(deepFreeze({ counts }).counts).toEqualTypeOf<ReadonlyMap<string, number>>();
expectTypeOf(filled([0], 2)).toEqualTypeOf<number[][]>();
expectTypeOf([...flatEntries({ a: [1], b: [2] })]).toEqualTypeOf<['a' | 'b', number][]>();

expectTypeOf(new ValueMap(counts)).toExtend<Map<string, number>>();
expectTypeOf(new OrderedMap(counts)).toExtend<Map<string, number>>();
expectTypeOf(new LfuCache(1, counts)).toExtend<Map<string, number>>();
expectTypeOf(new KeyedMap(String, counts)).toExtend<Map<string, number>>();
expectTypeOf(new ChainMap(counts, { a: 1 }).get('a')).toEqualTypeOf<number | undefined>();
expectTypeOf(new FrozenMap(counts)).toExtend<ReadonlyMap<string, number>>();
expectTypeOf(new Counter(counts)).toEqualTypeOf<Counter<string>>();
expectTypeOf(new DefaultMap((key: string) => [key]).get('a')).toEqualTypeOf<string[]>();
expectTypeOf(new ValueSet([1]).union(new Set(['a']))).toEqualTypeOf<ValueSet<number | string>>();
expectTypeOf(new Heap(data.users, { key: (user) => user.name }).pop()).toEqualTypeOf<
  { name: string } | undefined
>();

expectTypeOf(new ValueMap({ a: 1 })).toEqualTypeOf<ValueMap<string, number>>();
expectTypeOf(new OrderedMap({ a: 1 })).toEqualTypeOf<OrderedMap<string, number>>();
expectTypeOf(new Counter({ a: 1 }).addAll({ b: 2 })).toEqualTypeOf<Counter<string>>();
expectTypeOf(new Counter<'a' | 'b'>({ a: 1 })).toEqualTypeOf<Counter<'a' | 'b'>>();
expectTypeOf(new Counter(['a'])).toEqualTypeOf<Counter<string>>();
expectTypeOf(new DefaultMap(Number).get('a')).toEqualTypeOf<number>();
expectTypeOf(new DefaultMap<string, Set<number>>(Set).get('a')).toEqualTypeOf<Set<number>>();
// @ts-expect-error -- A count is a number.
new Counter({ a: 'one' });
// @ts-expect-error -- The keys of an object are strings.
new ValueMap<number, number>({ a: 1 });
// @ts-expect-error -- A number has no entries.
new ValueMap(5);
