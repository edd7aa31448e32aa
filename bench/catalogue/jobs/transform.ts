import { decimals, integers, type Job, orders, pairs, rows, runs, stream } from '../job.ts';

export default [
  stream(
    'filter, map',
    orders,
    (s) => s.filter((o) => o.quantity > 2).map((o) => o.price * o.quantity),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x.quantity > 2) t += x.price * x.quantity;
      }
      return t;
    },
  ),
  stream(
    'map, filter, map',
    integers,
    (s) =>
      s
        .map((n) => n * 3)
        .filter((n) => n % 2 === 0)
        .map((n) => n + 1),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        const n = x * 3;
        if (n % 2 === 0) t += n + 1;
      }
      return t;
    },
  ),
  stream(
    'map',
    decimals,
    (s) => s.map((n) => n * 1.5),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x * 1.5;
      }
      return t;
    },
  ),
  stream(
    'filter',
    integers,
    (s) => s.filter((n) => n % 3 === 0),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x % 3 === 0) t += x;
      }
      return t;
    },
  ),
  stream(
    'filterFalse',
    integers,
    (s) => s.filterFalse((n) => n % 3 === 0),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x % 3 !== 0) t += x;
      }
      return t;
    },
  ),
  stream(
    'filterMap',
    orders,
    (s) => s.filterMap((o) => (o.quantity > 2 ? o.price : undefined)),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x.quantity > 2) t += x.price;
      }
      return t;
    },
  ),
  stream(
    'compact',
    integers,
    (s) => s.compact(),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x) t += x;
      }
      return t;
    },
  ),
  stream(
    'filterNullish',
    orders,
    (s) => s.filterNullish(),
    (o) => o.price,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        if (x !== undefined && x !== null) t += x.price;
      }
      return t;
    },
  ),
  stream(
    'compress',
    integers,
    (s, ys) => s.compress(ys),
    (n) => n,
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        if (ys[i]) t += x;
      }
      return t;
    },
  ),
  stream(
    'flatMap',
    rows,
    (s) => s.flatMap((row) => row),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        for (let j = 0; j < x.length; j++) t += x[j];
      }
      return t;
    },
  ),
  stream(
    'flatten',
    rows,
    (s) => s.flatten(),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        for (let j = 0; j < x.length; j++) t += x[j];
      }
      return t;
    },
  ),
  stream(
    'collapse',
    rows,
    (s) => s.collapse(),
    (n) => n,
    (xs) => {
      let t = 0;
      const visit = (item: unknown): void => {
        if (Array.isArray(item)) for (let j = 0; j < item.length; j++) visit(item[j]);
        else t += item as number;
      };
      for (const [, x] of xs.entries()) {
        visit(x);
      }
      return t;
    },
  ),
  stream(
    'enumerate',
    integers,
    (s) => s.enumerate(),
    (pair) => pair[0] & pair[1],
    (xs) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += i & x;
      }
      return t;
    },
  ),
  stream(
    'accumulate',
    integers,
    (s) => s.accumulate(),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      let sum = 0;
      for (const [, x] of xs.entries()) {
        t += (sum += x) & 255;
      }
      return t;
    },
  ),
  stream(
    'difference',
    integers,
    (s) => s.difference(),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      let last = 0;
      for (const [, x] of xs.entries()) {
        t += (x - last) & 255;
        last = x;
      }
      return t;
    },
  ),
  stream(
    'starMap',
    pairs,
    (s) => s.starMap((a, b) => a * b),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x[0] * x[1];
      }
      return t;
    },
  ),
  stream(
    'mapIf',
    integers,
    (s) =>
      s.mapIf(
        (n) => n > 500,
        (n) => n - 500,
      ),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x > 500 ? x - 500 : x;
      }
      return t;
    },
  ),
  stream(
    'mapExcept',
    integers,
    (s) => s.mapExcept((n) => n >> 1, RangeError),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        try {
          t += x >> 1;
        } catch {
          continue;
        }
      }
      return t;
    },
  ),
  stream(
    'filterExcept',
    integers,
    (s) => s.filterExcept((n) => n.valueOf(), RangeError),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        try {
          x.valueOf();
        } catch {
          continue;
        }
        t += x;
      }
      return t;
    },
  ),
  stream(
    'iterSuppress',
    integers,
    (s) => s.iterSuppress(RangeError),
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
    'sideEffect',
    orders,
    (s) => s.sideEffect((o) => void (o.id |= 0)),
    (o) => o.price,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        x.id |= 0;
        t += x.price;
      }
      return t;
    },
  ),
  stream(
    'replace',
    integers,
    (s) => s.replace((n) => n % 10 === 0, [1, 2]),
    (n) => n,
    (xs) => {
      let t = 0;
      const others = [1, 2];
      for (const [, x] of xs.entries()) {
        if (x % 10 !== 0) t += x;
        else for (const other of others) t += other;
      }
      return t;
    },
  ),
  stream(
    'runLengthEncode',
    runs,
    (s) => s.runLengthEncode(),
    (run) => run[0] & run[1],
    (xs) => {
      let t = 0;
      let last = 0;
      let count = 0;
      for (const [, x] of xs.entries()) {
        if (count > 0 && x !== last) {
          t += last & count;
          count = 0;
        }
        last = x;
        count++;
      }
      t += last & count;
      return t;
    },
  ),
  stream(
    'runLengthDecode',
    pairs,
    (s) => s.runLengthDecode(),
    (n) => n,
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        for (let j = 0; j < x[1]; j++) t += x[0];
      }
      return t;
    },
  ),
  stream(
    'reshape',
    rows,
    (s) => s.reshape(8),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        for (let j = 0; j < x.length; j++) {
          if (part.push(x[j]) < 8) continue;
          t += part.length + part[0];
          part = [];
        }
      }
      if (part.length > 0) t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'rotate',
    integers,
    (s) => s.rotate(10),
    (n) => n,
    (xs) => {
      let t = 0;
      const held: number[] = [];
      for (const [i, x] of xs.entries()) {
        if (i < 10) held.push(x);
        else t += x;
      }
      for (const n of held) t += n;
      return t;
    },
  ),
  stream(
    'gather',
    integers,
    (s) =>
      s.gather(() => {
        let last = 0;
        return {
          step(n, emit: (n: number) => void) {
            if (n > last) emit(n);
            last = n;
          },
        };
      }),
    (n) => n,
    (xs) => {
      let t = 0;
      let last = 0;
      for (const [, x] of xs.entries()) {
        if (x > last) t += x;
        last = x;
      }
      return t;
    },
  ),
] satisfies Job[];
