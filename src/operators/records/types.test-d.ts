import {
  aggregate,
  descending,
  fullJoin,
  innerJoin,
  keyBy,
  leftJoin,
  semiJoin,
  seq,
  type AsyncLazyIterator,
  type AsyncSeq,
  type LazyIterator,
  type Seq,
  type ValueMap,
} from 'iterloom';
import {
  aggregatePartial,
  aggregatePartialBy,
  type Aggregator,
  approxDistinct,
  approxQuantile,
  approxTop,
  count,
  distinct,
  finishPartial,
  finishPartialBy,
  first,
  max,
  mean,
  mergePartials,
  min,
  quantile,
  reduce,
  sum,
  toArray,
  type TopValue,
  variance,
} from 'iterloom/aggregates';
import { expectTypeOf } from 'vitest';

interface Order {
  user: number;
  city: string;
  amount: number;
  cents: bigint;
}
interface User {
  id: number;
  city: string;
}
declare const orders: Order[];
declare const users: User[];
declare const stream: AsyncIterable<Order>;

expectTypeOf(innerJoin(orders, users, { key: (row) => row.city })).toEqualTypeOf<
  LazyIterator<[Order, User]>
>();
expectTypeOf(
  leftJoin(users, stream, { leftKey: (u) => u.id, rightKey: (o) => o.user }),
).toEqualTypeOf<AsyncLazyIterator<[User, Order | undefined]>>();
expectTypeOf(
  seq(orders).leftJoin(users, { leftKey: (o) => [o.user], rightKey: (u) => [u.id] }),
).toEqualTypeOf<Seq<[Order, User | undefined]>>();
expectTypeOf(
  seq(users).antiJoin(stream, {
    key: (row) => row.city,
    sorted: true,
    compare: (a, b) => a.localeCompare(b),
  }),
).toEqualTypeOf<AsyncSeq<User>>();
for (const [order, user] of fullJoin(orders, users, { key: (row) => row.city })) {
  expectTypeOf(order).toEqualTypeOf<Order | undefined>();
  expectTypeOf(user).toEqualTypeOf<User | undefined>();
}
declare const maybe: { user: number | null }[];
semiJoin(maybe, users, { leftKey: (o) => o.user, rightKey: (u) => u.id });
semiJoin(users, maybe, { leftKey: (u) => u.id, rightKey: (o) => o.user });
// @ts-expect-error A string never equals a number.
semiJoin(orders, users, { leftKey: (o) => o.city, rightKey: (u) => u.id });
// @ts-expect-error Each side needs a key.
semiJoin(orders, users, { leftKey: (o) => o.user });
// @ts-expect-error A key is never awaited.
semiJoin(orders, users, { key: (row) => Promise.resolve(row.city) });

expectTypeOf(
  keyBy(orders, (o) => o.city, { value: (o) => o.amount, onDuplicate: (a, b) => a + b }),
).toEqualTypeOf<ValueMap<string, number>>();
expectTypeOf(
  seq(orders).orderBy({ key: (o) => [o.city, descending(o.amount)], nullish: 'last' }),
).toEqualTypeOf<Seq<Order>>();

expectTypeOf(
  seq(orders).aggregateBy((o) => [o.city, o.user], {
    n: count(),
    p95: quantile(0.95, (o) => o.amount),
  }),
).toEqualTypeOf<ValueMap<(string | number)[], { n: number; p95: number }>>();

const all = aggregate(orders, {
  big: count((o) => o.amount > 5),
  total: sum((o) => o.amount),
  cents: sum((o) => o.cents),
  mean: mean((o) => o.amount, { default: null }),
  variance: variance((o) => o.amount, { sample: true }),
  start: min((o) => o.city),
  best: max(undefined, { key: (o) => o.amount }),
  name: first((o) => o.city),
  first: first(),
  orders: toArray(),
  users: toArray((o) => o.user),
  text: reduce((text, o) => text + o.city, ''),
  product: reduce((product, o) => product * o.amount, 1, { merge: (a, b) => a * b }),
  set: reduce(
    (set, o) => set.add(o.city),
    () => new Set<string>(),
  ),
  cities: distinct((o) => o.city),
  about: approxDistinct((o) => [o.city, o.user]),
  median: approxQuantile(0.5, (o) => o.amount),
  top: approxTop(3, (o) => o.city),
});
expectTypeOf(all).toEqualTypeOf<{
  big: number;
  total: number;
  cents: bigint;
  mean: number | null;
  variance: number;
  start: string;
  best: Order;
  name: string;
  first: Order;
  orders: Order[];
  users: number[];
  text: string;
  product: number;
  set: Set<string>;
  cities: number;
  about: number;
  median: number;
  top: TopValue<string>[];
}>();
expectTypeOf(
  aggregate(
    stream,
    sum((o) => o.amount),
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(aggregate([1], { a: sum(), b: min(), c: mean() })).toEqualTypeOf<{
  a: number;
  b: number;
  c: number;
}>();
expectTypeOf(aggregate([1n], sum())).toEqualTypeOf<bigint>();
// @ts-expect-error Orders are not numbers.
aggregate(orders, { total: sum() });
// @ts-expect-error Nor are cities.
aggregate(orders, { mean: mean((o) => o.city) });
// @ts-expect-error The aggregator is for other items.
aggregate(users, { total: sum((o: Order) => o.amount) });

declare const own: Aggregator<Order, string, string[]>;
expectTypeOf(aggregate(orders, { own })).toEqualTypeOf<{ own: string }>();

const spec = { n: count(), total: sum((o: Order) => o.amount) };
expectTypeOf(
  finishPartial(mergePartials([aggregatePartial(orders, spec)], spec), spec),
).toEqualTypeOf<{ n: number; total: number }>();
expectTypeOf(
  finishPartialBy(mergePartials([aggregatePartialBy(orders, (o) => o.city, spec)], spec), spec),
).toEqualTypeOf<ValueMap<string, { n: number; total: number }>>();
expectTypeOf(
  seq(orders).aggregateBy(
    (o) => o.city,
    max((o) => o.cents),
  ),
).toEqualTypeOf<ValueMap<string, bigint>>();
aggregatePartial(
  orders,
  sum((o) => o.amount),
);
aggregatePartialBy(orders, (o) => o.city, { total: sum((o) => o.amount) });

export function inGenericCode<T>(
  items: T[],
  size: (item: T) => number,
): { n: number; total: number } {
  return aggregate(items, { n: count(), total: sum((item: T) => size(item)) });
}
