import { integers, type Job, orders, pairs, terminal } from '../job.ts';

export default [
  terminal(
    'reduce',
    orders,
    (s) =>
      s
        .filter((o) => o.quantity > 2)
        .map((o) => o.price * o.quantity)
        .reduce((a, b) => a + b, 0),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x.quantity > 2) t += x.price * x.quantity;
      }
      return t;
    },
  ),
  terminal(
    'toArray',
    integers,
    (s) => s.map((n) => n + 1).toArray(),
    (xs) => {
      const all: number[] = [];
      for (const [, x] of xs.entries()) {
        all.push(x + 1);
      }
      return all;
    },
  ),
  terminal(
    'forEach',
    orders,
    (s) => s.forEach((o) => void (o.id |= 0)),
    (xs) => {
      for (const [, x] of xs.entries()) {
        x.id |= 0;
      }
    },
  ),
  terminal(
    'consume',
    orders,
    (s) => s.map((o) => (o.id |= 0)).consume(),
    (xs) => {
      for (const [, x] of xs.entries()) {
        x.id |= 0;
      }
    },
  ),
  terminal(
    'ilen',
    integers,
    (s) => s.filter((n) => n % 3 === 0).ilen(),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x % 3 === 0) t++;
      }
      return t;
    },
  ),
  terminal(
    'quantify',
    integers,
    (s) => s.quantify((n) => n % 3 === 0),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x % 3 === 0) t++;
      }
      return t;
    },
  ),
  terminal(
    'exactlyN',
    integers,
    (s) => s.exactlyN(1, (n) => n < 0),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x < 0 && ++t > 1) return false;
      }
      return t === 1;
    },
  ),
  terminal(
    'find',
    orders,
    (s) => s.find((o) => o.price < 0),
    (xs) => {
      for (const [, x] of xs.entries()) {
        if (x.price < 0) return x;
      }
      return undefined;
    },
  ),
  terminal(
    'findIndex',
    integers,
    (s) => s.findIndex((n) => n < 0),
    (xs) => {
      for (const [i, x] of xs.entries()) {
        if (x < 0) return i;
      }
      return -1;
    },
  ),
  terminal(
    'some',
    integers,
    (s) => s.some((n) => n > 2000),
    (xs) => {
      for (const [, x] of xs.entries()) {
        if (x > 2000) return true;
      }
      return false;
    },
  ),
  terminal(
    'every',
    orders,
    (s) => s.every((o) => o.price >= 0),
    (xs) => {
      for (const [, x] of xs.entries()) {
        if (!(x.price >= 0)) return false;
      }
      return true;
    },
  ),
  terminal(
    'includes',
    integers,
    (s) => s.includes(-1),
    (xs) => {
      for (const [, x] of xs.entries()) {
        if (x === -1) return true;
      }
      return false;
    },
  ),
  terminal(
    'first',
    orders,
    (s) => s.first({ where: (o) => o.price < 0, default: 0 }),
    (xs) => {
      for (const [, x] of xs.entries()) {
        if (x.price < 0) return x;
      }
      return 0;
    },
  ),
  terminal(
    'last',
    orders,
    (s) => s.last({ where: (o) => o.price < 400 }),
    (xs) => {
      let last;
      for (const [, x] of xs.entries()) {
        if (x.price < 400) last = x;
      }
      return last;
    },
  ),
  terminal(
    'one',
    orders,
    (s) => s.one({ where: (o) => o.id === 9 }),
    (xs) => {
      let found;
      for (const [, x] of xs.entries()) {
        if (x.id !== 9) continue;
        if (found) throw new Error('Too long');
        found = x;
      }
      return found;
    },
  ),
  terminal(
    'nth',
    integers,
    (s, ys) => s.nth(ys.length - 1),
    (xs, ys) => {
      for (const [i, x] of xs.entries()) {
        if (i === ys.length - 1) return x;
      }
      return undefined;
    },
  ),
  terminal(
    'allEqual',
    orders,
    (s) => s.allEqual({ key: (o) => o.price >= 0 }),
    (xs) => {
      let first;
      for (const [, x] of xs.entries()) {
        first ??= x.price >= 0;
        if (x.price >= 0 !== first) return false;
      }
      return true;
    },
  ),
  terminal(
    'allUnique',
    orders,
    (s) => s.allUnique({ key: (o) => o.id }),
    (xs) => {
      const seen = new Set<number>();
      for (const [, x] of xs.entries()) {
        if (seen.has(x.id)) return false;
        seen.add(x.id);
      }
      return true;
    },
  ),
  terminal(
    'iequals',
    integers,
    (s, ys) => s.iequals(ys),
    (xs, ys) => {
      for (const [i, x] of xs.entries()) {
        if (i >= ys.length || x !== ys[i]) return false;
      }
      return true;
    },
  ),
  terminal(
    'join',
    integers,
    (s) => s.join(' '),
    (xs) => {
      const parts: number[] = [];
      for (const [, x] of xs.entries()) {
        parts.push(x);
      }
      return parts.join(' ');
    },
  ),
  terminal(
    'toSet',
    integers,
    (s) => s.toSet(),
    (xs) => {
      const set = new Set<number>();
      for (const [, x] of xs.entries()) {
        set.add(x);
      }
      return set;
    },
  ),
  terminal(
    'toMap',
    pairs,
    (s) => s.toMap(),
    (xs) => {
      const map = new Map<number, number>();
      for (const [, x] of xs.entries()) {
        map.set(x[0], x[1]);
      }
      return map;
    },
  ),
  terminal(
    'countBy',
    orders,
    (s) => s.countBy((o) => o.city),
    (xs) => {
      const map = new Map<string, number>();
      for (const [, x] of xs.entries()) {
        map.set(x.city, (map.get(x.city) ?? 0) + 1);
      }
      return map;
    },
  ),
  terminal(
    'groupBy',
    orders,
    (s) => s.groupBy((o) => o.city, { value: (o) => o.price }),
    (xs) => {
      const map = new Map<string, number[]>();
      for (const [, x] of xs.entries()) {
        const group = map.get(x.city);
        if (group) group.push(x.price);
        else map.set(x.city, [x.price]);
      }
      return map;
    },
  ),
  terminal(
    'sumBy',
    orders,
    (s) =>
      s.sumBy(
        (o) => o.city,
        (o) => o.price,
      ),
    (xs) => {
      const map = new Map<string, number>();
      for (const [, x] of xs.entries()) {
        map.set(x.city, (map.get(x.city) ?? 0) + x.price);
      }
      return map;
    },
  ),
  terminal(
    'sumBy with a pair as key',
    orders,
    (s) =>
      s.sumBy(
        (o) => [o.city, o.quantity],
        (o) => o.price,
      ),
    (xs) => {
      const cities = new Map<string, Map<number, [[string, number], number]>>();
      const entries = [];
      for (const [, x] of xs.entries()) {
        let city = cities.get(x.city);
        if (!city) cities.set(x.city, (city = new Map()));
        let entry = city.get(x.quantity);
        if (!entry) {
          city.set(x.quantity, (entry = [[x.city, x.quantity], 0]));
          entries.push(entry);
        }
        entry[1] += x.price;
      }
      return entries;
    },
  ),
] satisfies Job[];
