import { integers, type Job, runs, stream } from '../job.ts';

export default [
  stream(
    'chunked',
    integers,
    (s) => s.chunked(8),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (part.push(x) < 8) continue;
        t += part.length + part[0];
        part = [];
      }
      if (part.length > 0) t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'grouper',
    integers,
    (s) => s.grouper(8, { fill: 0 }),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (part.push(x) < 8) continue;
        t += part.length + part[0];
        part = [];
      }
      if (part.length > 0) t += 8 + part[0];
      return t;
    },
  ),
  stream(
    'chunkedEven',
    integers,
    (s) => s.chunkedEven(8),
    (part) => part.length,
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (part.push(x) < 8) continue;
        t += part.length;
        part = [];
      }
      t += part.length;
      return t;
    },
  ),
  stream(
    'constrainedBatches',
    integers,
    (s) => s.constrainedBatches(4000, { size: (n) => n }),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      let size = 0;
      for (const [, x] of xs.entries()) {
        if (size + x > 4000) {
          t += part.length + part[0];
          part = [];
          size = 0;
        }
        part.push(x);
        size += x;
      }
      t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'groupAdjacent',
    runs,
    (s) => s.groupAdjacent(),
    (group) => group[1].length & group[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      let key = -1;
      for (const [, x] of xs.entries()) {
        if (x === key) part.push(x);
        else {
          t += part.length & key;
          key = x;
          part = [x];
        }
      }
      t += part.length & key;
      return t;
    },
  ),
  stream(
    'consecutiveGroups',
    runs,
    (s) => s.consecutiveGroups(),
    (part) => part.length & part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      let last = NaN;
      for (const [, x] of xs.entries()) {
        if (x === last + 1) part.push(x);
        else {
          t += part.length & (part[0] ?? 0);
          part = [x];
        }
        last = x;
      }
      t += part.length & part[0];
      return t;
    },
  ),
  stream(
    'consecutiveRanges',
    runs,
    (s) => s.consecutiveRanges(),
    (run) => run[1] - run[0],
    (xs) => {
      let t = 0;
      let start = 0;
      let last = 0;
      for (const [i, x] of xs.entries()) {
        if (i === 0 || x !== last + 1) {
          t += last - start;
          start = x;
        }
        last = x;
      }
      t += last - start;
      return t;
    },
  ),
  stream(
    'splitAt',
    integers,
    (s) => s.splitAt((n) => n % 8 === 0),
    (part) => part.length,
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (x % 8 !== 0) part.push(x);
        else {
          t += part.length;
          part = [];
        }
      }
      t += part.length;
      return t;
    },
  ),
  stream(
    'splitBefore',
    integers,
    (s) => s.splitBefore((n) => n % 8 === 0),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (x % 8 === 0 && part.length > 0) {
          t += part.length + part[0];
          part = [];
        }
        part.push(x);
      }
      t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'splitAfter',
    integers,
    (s) => s.splitAfter((n) => n % 8 === 0),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        part.push(x);
        if (x % 8 === 0) {
          t += part.length + part[0];
          part = [];
        }
      }
      if (part.length > 0) t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'splitWhen',
    integers,
    (s) => s.splitWhen((a, b) => a > b),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      let last = -1;
      for (const [, x] of xs.entries()) {
        if (last > x) {
          t += part.length + part[0];
          part = [];
        }
        part.push(x);
        last = x;
      }
      t += part.length + part[0];
      return t;
    },
  ),
  stream(
    'pairwise',
    integers,
    (s) => s.pairwise(),
    (pair) => pair[0] & pair[1],
    (xs) => {
      let t = 0;
      let last = 0;
      for (const [, x] of xs.entries()) {
        t += last & x;
        last = x;
      }
      return t;
    },
  ),
  stream(
    'triplewise',
    integers,
    (s) => s.triplewise(),
    (three) => three[0] & three[1] & three[2],
    (xs) => {
      let t = 0;
      let a = 0;
      let b = 0;
      for (const [, x] of xs.entries()) {
        t += a & b & x;
        a = b;
        b = x;
      }
      return t;
    },
  ),
  stream(
    'slidingWindow',
    integers,
    (s) => s.slidingWindow(4),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      const latest: number[] = [];
      for (const [, x] of xs.entries()) {
        if (latest.push(x) < 4) continue;
        const part = latest.slice();
        t += part.length + part[0];
        latest.shift();
      }
      return t;
    },
  ),
  stream(
    'windowed',
    integers,
    (s) => s.windowed(4, { step: 2, fill: 0 }),
    (part) => part.length + part[0],
    (xs) => {
      let t = 0;
      let part: number[] = [];
      for (const [, x] of xs.entries()) {
        if (part.push(x) < 4) continue;
        t += part.length + part[0];
        part = part.slice(2);
      }
      return t;
    },
  ),
  stream(
    'withNext',
    integers,
    (s) => s.withNext(),
    (pair) => pair[0] & (pair[1] ?? 0),
    (xs) => {
      let t = 0;
      let last = 0;
      for (const [, x] of xs.entries()) {
        t += last & x;
        last = x;
      }
      return t;
    },
  ),
  stream(
    'stagger',
    integers,
    (s) => s.stagger({ fill: 0 }),
    (three) => three[0] & three[1] & three[2],
    (xs) => {
      let t = 0;
      let a = 0;
      let b = 0;
      for (const [, x] of xs.entries()) {
        t += a & b & x;
        a = b;
        b = x;
      }
      return t;
    },
  ),
  stream(
    'partition',
    integers,
    (s) => s.partition((n) => n % 2 === 0).reduce((even, odd) => even.chain(odd)),
    (n) => n,
    (xs) => {
      let t = 0;
      const later: number[] = [];
      for (const [, x] of xs.entries()) {
        if (x % 2 === 0) t += x;
        else later.push(x);
      }
      for (const n of later) t += n;
      return t;
    },
  ),
  stream(
    'tee',
    integers,
    (s) => s.tee().reduce((one, other) => one.chain(other)),
    (n) => n,
    (xs) => {
      let t = 0;
      const later: number[] = [];
      for (const [, x] of xs.entries()) {
        t += x;
        later.push(x);
      }
      for (const n of later) t += n;
      return t;
    },
  ),
] satisfies Job[];
