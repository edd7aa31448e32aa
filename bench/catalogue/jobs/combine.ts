import { count, iterate, range, repeat, tabulate, take } from 'iterloom';
import { integers, type Job, producer, stream } from '../job.ts';

export default [
  stream(
    'chain',
    integers,
    (s, ys) => s.chain(ys),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      for (let j = 0; j < ys.length; j++) t += ys[j];
      return t;
    },
  ),
  stream(
    'prepend',
    integers,
    (s) => s.prepend(1),
    (n) => n,
    (xs) => {
      let t = 0;
      t++;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      return t;
    },
  ),
  stream(
    'append',
    integers,
    (s) => s.append(1),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      t++;
      return t;
    },
  ),
  stream(
    'zip',
    integers,
    (s, ys) => s.zip(ys),
    (pair) => pair[0] & pair[1],
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x & ys[i];
      }
      return t;
    },
  ),
  stream(
    'zip of three',
    integers,
    (s, ys) => s.zip(ys, ys),
    (row) => row[0] & row[1] & row[2],
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x & ys[i] & ys[i];
      }
      return t;
    },
  ),
  stream(
    'zipEqual',
    integers,
    (s, ys) => s.zipEqual(ys),
    (pair) => pair[0] & pair[1],
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i >= ys.length) throw new Error('Unequal');
        t += x & ys[i];
      }
      return t;
    },
  ),
  stream(
    'zipLongest',
    integers,
    (s, ys) => s.zipLongest(ys, { fill: 0 }),
    (pair) => pair[0] & pair[1],
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x & (i < ys.length ? ys[i] : 0);
      }
      return t;
    },
  ),
  stream(
    'interleave',
    integers,
    (s, ys) => s.interleave(ys),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x;
        t += ys[i];
      }
      return t;
    },
  ),
  stream(
    'roundRobin',
    integers,
    (s, ys) => s.roundRobin(ys),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x;
        if (i < ys.length) t += ys[i];
      }
      return t;
    },
  ),
  stream(
    'intersperse',
    integers,
    (s) => s.intersperse(1),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (i > 0) t += 1;
        t += x;
      }
      return t;
    },
  ),
  stream(
    'repeatEach',
    integers,
    (s) => s.repeatEach(2),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        for (let j = 0; j < 2; j++) t += x;
      }
      return t;
    },
  ),
  stream(
    'markEnds',
    integers,
    (s) => s.markEnds(),
    (row) => (row[0] || row[1] ? 0 : row[2]),
    (xs) => {
      let t = 0;
      let held = 0;
      for (const [i, x] of xs.entries()) {
        if (i > 1) t += held;
        held = x;
      }
      return t;
    },
  ),
  stream(
    'adjacent',
    integers,
    (s) => s.adjacent((n) => n % 9 === 0),
    (row) => (row[0] ? row[1] : 0),
    (xs, ys) => {
      let t = 0;
      let held = 0;
      let match = -9;
      for (const [i, x] of xs.entries()) {
        if (x % 9 === 0) match = i;
        if (i - match <= 2) t += held;
        held = x;
      }
      if (ys.length - 1 - match <= 1) t += held;
      return t;
    },
  ),
  stream(
    'padded',
    integers,
    (s, ys) => s.padded({ length: ys.length + 5, fill: 1 }),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      let count = 0;
      for (const [, x] of xs.entries()) {
        t += x;
        count++;
      }
      for (; count < ys.length + 5; count++) t += 1;
      return t;
    },
  ),
  stream(
    'ncycles',
    integers,
    (s) => s.ncycles(2),
    (n) => n,
    (xs) => {
      let t = 0;
      const seen: number[] = [];
      for (const [, x] of xs.entries()) {
        seen.push(x);
        t += x;
      }
      for (let j = 0; j < seen.length; j++) t += seen[j];
      return t;
    },
  ),
  stream(
    'cycle',
    integers,
    (s, ys) => s.cycle().take(2 * ys.length),
    (n) => n,
    (xs) => {
      let t = 0;
      const seen: number[] = [];
      for (const [, x] of xs.entries()) {
        seen.push(x);
        t += x;
      }
      for (let j = 0; j < seen.length; j++) t += seen[j];
      return t;
    },
  ),
  stream(
    'peekable',
    integers,
    (s) => s.peekable(),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      return t;
    },
  ),
  stream(
    'countable',
    integers,
    (s) => s.countable(),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      return t;
    },
  ),
  producer(
    'range',
    (size) => range(size),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      for (const [i] of xs.entries()) {
        t += i & 255;
      }
      return t;
    },
  ),
  producer(
    'count',
    (size) => take(count(), size),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      for (const [i] of xs.entries()) {
        t += i & 255;
      }
      return t;
    },
  ),
  producer(
    'repeat',
    (size) => repeat(3, size),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [i] of xs.entries()) {
        t += i < 0 ? 0 : 3;
      }
      return t;
    },
  ),
  producer(
    'iterate',
    (size) =>
      take(
        iterate((n) => (n * 5 + 1) & 1023, 1),
        size,
      ),
    (n) => n,
    (xs) => {
      let t = 0;
      let n = 1;
      for (const [i] of xs.entries()) {
        if (i > 0) n = (n * 5 + 1) & 1023;
        t += n;
      }
      return t;
    },
  ),
  producer(
    'tabulate',
    (size) =>
      take(
        tabulate((n) => n & 255),
        size,
      ),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [i] of xs.entries()) {
        t += i & 255;
      }
      return t;
    },
  ),
] satisfies Job[];
