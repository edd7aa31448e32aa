import {
  fromEvent,
  map,
  max,
  orderBy,
  paginate,
  pipe,
  seq,
  sorted,
  toArray,
  unfold,
} from 'iterloom';
import { expectTypeOf } from 'vitest';

interface User {
  name: string;
  age: number;
}
declare const users: User[];
const { compare } = new Intl.Collator('de');

expectTypeOf(sorted(users, { key: (u) => u.name, compare })).toEqualTypeOf<User[]>();
expectTypeOf(
  max(users, { key: (u) => u.name, compare, default: null }),
).toEqualTypeOf<User | null>();
expectTypeOf([...orderBy(users, { key: (u) => u.name, compare, reverse: true })]).toEqualTypeOf<
  User[]
>();
seq(users).sorted({ key: (u) => u.name, compare: (a, b) => a.length - b.length });
// @ts-expect-error A collator orders strings.
sorted(users, { key: (u) => u.age, compare });
// @ts-expect-error So it cannot order users.
sorted(users, { compare });

expectTypeOf(
  seq(users)
    .unique((u) => u.age)
    .max((u) => u.age),
).toEqualTypeOf<User>();
expectTypeOf(seq(users).sum((u) => u.age)).toEqualTypeOf<number>();
expectTypeOf(
  seq(users).toObject(
    (u) => u.name,
    (u) => u.age,
  ),
).toEqualTypeOf<Record<string, number>>();
expectTypeOf(
  seq(users)
    .toMap(
      (u) => u.name,
      (u) => u.age,
    )
    .get('Ada'),
).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(users, (s) => map(s, (u) => u.age), toArray)).toEqualTypeOf<number[]>();
expectTypeOf([...unfold(1, (n) => (n < 9 ? [String(n), n * 2] : undefined))]).toEqualTypeOf<
  string[]
>();

const isAdult = (u: User): Promise<boolean> => Promise.resolve(u.age >= 18);
expectTypeOf(seq(users).toAsync().quantify(isAdult)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error Nothing is awaited on a sync chain.
seq(users).quantify(isAdult);

declare function getPage(
  after: string | undefined,
): Promise<{ users: User[]; after: string | null }>;
const paged = paginate((after) => getPage(after as string | undefined), {
  next: (page) => page.after,
  items: (page) => page.users,
});
expectTypeOf(await toArray(paged)).toEqualTypeOf<User[]>();

interface Click extends Event {
  x: number;
}
declare const button: EventTarget & {
  onclick: ((this: EventTarget, event: Click) => unknown) | null;
};
expectTypeOf(await toArray(fromEvent(button, 'click'))).toEqualTypeOf<Click[]>();
expectTypeOf(await toArray(fromEvent(button, 'other'))).toEqualTypeOf<Event[]>();
