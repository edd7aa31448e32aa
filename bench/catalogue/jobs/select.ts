import { integers, type Job, orders, runs, stream } from '../job.ts';

export default [
  stream(
    'take',
    integers,
    (s, ys) => s.take(ys.length - 5),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i >= ys.length - 5) return t;
        t += x;
      }
      return t;
    },
  ),
  stream(
    'drop',
    integers,
    (s) => s.drop(5),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i >= 5) t += x;
      }
      return t;
    },
  ),
  stream(
    'slice',
    integers,
    (s, ys) => s.slice(10, ys.length - 10, 2),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i >= ys.length - 10) return t;
        if (i >= 10 && i % 2 === 0) t += x;
      }
      return t;
    },
  ),
  stream(
    'tail',
    integers,
    (s) => s.tail(100),
    (n) => n,
    (xs) => {
      let t = 0;
      const ring = new Array<number>(100).fill(0);
      for (const [i, x] of xs.entries()) {
        ring[i % 100] = x;
      }
      for (const n of ring) t += n;
      return t;
    },
  ),
  stream(
    'takeWhile',
    integers,
    (s) => s.takeWhile((n) => n < 2000),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (!(x < 2000)) return t;
        t += x;
      }
      return t;
    },
  ),
  stream(
    'takeWhileInclusive',
    integers,
    (s) => s.takeWhileInclusive((n) => n < 2000),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
        if (!(x < 2000)) return t;
      }
      return t;
    },
  ),
  stream(
    'dropWhile',
    integers,
    (s) => s.dropWhile((n) => n > 3),
    (n) => n,
    (xs) => {
      let t = 0;
      let isDropping = true;
      for (const [, x] of xs.entries()) {
        if (isDropping && x > 3) continue;
        isDropping = false;
        t += x;
      }
      return t;
    },
  ),
  stream(
    'lstrip',
    integers,
    (s) => s.lstrip((n) => n > 5),
    (n) => n,
    (xs) => {
      let t = 0;
      let isDropping = true;
      for (const [, x] of xs.entries()) {
        if (isDropping && x > 5) continue;
        isDropping = false;
        t += x;
      }
      return t;
    },
  ),
  stream(
    'rstrip',
    integers,
    (s) => s.rstrip((n) => n < 100),
    (n) => n,
    (xs) => {
      let t = 0;
      const held: number[] = [];
      for (const [, x] of xs.entries()) {
        if (x < 100) held.push(x);
        else {
          while (held.length > 0) t += held.pop() as number;
          t += x;
        }
      }
      return t;
    },
  ),
  stream(
    'strictlyN',
    integers,
    (s, ys) => s.strictlyN(ys.length),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i >= ys.length) throw new Error('Too long');
        t += x;
      }
      return t;
    },
  ),
  stream(
    'locate',
    integers,
    (s) => s.locate((n) => n % 5 === 0),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (x % 5 === 0) t += i & 255;
      }
      return t;
    },
  ),
  stream(
    'iterIndex',
    integers,
    (s) => s.iterIndex(7),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (x === 7) t += i & 255;
      }
      return t;
    },
  ),
  stream(
    'unique',
    integers,
    (s) => s.unique(),
    (n) => n,
    (xs) => {
      let t = 0;
      const seen = new Set<number>();
      for (const [, x] of xs.entries()) {
        if (seen.has(x)) continue;
        seen.add(x);
        t += x;
      }
      return t;
    },
  ),
  stream(
    'uniqueJustseen',
    runs,
    (s) => s.uniqueJustseen(),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      let last = -1;
      for (const [, x] of xs.entries()) {
        if (x !== last) t += x & 255;
        last = x;
      }
      return t;
    },
  ),
  stream(
    'duplicatesJustseen',
    runs,
    (s) => s.duplicatesJustseen(),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      let last = -1;
      for (const [, x] of xs.entries()) {
        if (x === last) t += x & 255;
        last = x;
      }
      return t;
    },
  ),
  stream(
    'duplicatesEverseen',
    orders,
    (s) => s.duplicatesEverseen({ key: (o) => o.price }),
    (o) => o.quantity,
    (xs) => {
      let t = 0;
      const seen = new Set<number>();
      for (const [, x] of xs.entries()) {
        if (seen.has(x.price)) t += x.quantity;
        else seen.add(x.price);
      }
      return t;
    },
  ),
  stream(
    'classifyUnique',
    integers,
    (s) => s.classifyUnique(),
    (row) => (row[1] ? 1 : 0) + (row[2] ? row[0] : 0),
    (xs) => {
      let t = 0;
      const seen = new Set<number>();
      let last = -1;
      for (const [, x] of xs.entries()) {
        if (x !== last) t++;
        last = x;
        if (seen.has(x)) continue;
        seen.add(x);
        t += x;
      }
      return t;
    },
  ),
  stream(
    'uniqueInWindow',
    integers,
    (s) => s.uniqueInWindow(200),
    (n) => n,
    (xs) => {
      let t = 0;
      const seenAt = new Map<number, number>();
      const ring = new Array<number>(200).fill(-1);
      for (const [i, x] of xs.entries()) {
        const old = ring[i % 200];
        if (seenAt.get(old) === i - 200) seenAt.delete(old);
        if (!seenAt.has(x)) t += x;
        seenAt.set(x, i);
        ring[i % 200] = x;
      }
      return t;
    },
  ),
] satisfies Job[];
