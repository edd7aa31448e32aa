import { decimals, integers, type Job, orders, runs, stream, terminal } from '../job.ts';

export default [
  stream(
    'runningMax',
    integers,
    (s) => s.runningMax(),
    (n) => n,
    (xs) => {
      let t = 0;
      let most = -1;
      for (const [, x] of xs.entries()) {
        if (x > most) most = x;
        t += most;
      }
      return t;
    },
  ),
  stream(
    'runningMin with a window',
    integers,
    (s) => s.runningMin({ window: 16 }),
    (n) => n,
    (xs) => {
      let t = 0;
      const values = new Int32Array(32);
      const places = new Int32Array(32);
      let head = 0;
      let tail = 0;
      for (const [i, x] of xs.entries()) {
        while (tail > head && values[(tail - 1) & 31] > x) tail--;
        values[tail & 31] = x;
        places[tail++ & 31] = i;
        if (places[head & 31] <= i - 16) head++;
        t += values[head & 31];
      }
      return t;
    },
  ),
  stream(
    'runningMean',
    decimals,
    (s) => s.runningMean(),
    (n) => n | 0,
    (xs) => {
      let t = 0;
      let sum = 0;
      for (const [i, x] of xs.entries()) {
        t += ((sum += x) / (i + 1)) | 0;
      }
      return t;
    },
  ),
  stream(
    'runningMean with a window',
    decimals,
    (s) => s.runningMean({ window: 10 }),
    (n) => n | 0,
    (xs) => {
      let t = 0;
      const ring = new Float64Array(10);
      let sum = 0;
      for (const [i, x] of xs.entries()) {
        sum += x - ring[i % 10];
        ring[i % 10] = x;
        t += (sum / Math.min(i + 1, 10)) | 0;
      }
      return t;
    },
  ),
  stream(
    'runningMedian with a window',
    integers,
    (s) => s.runningMedian({ window: 9 }),
    (n) => n | 0,
    (xs) => {
      let t = 0;
      const ring = new Array<number>(9).fill(0);
      const inOrder: number[] = [];
      for (const [i, x] of xs.entries()) {
        if (i >= 9) inOrder.splice(inOrder.indexOf(ring[i % 9]), 1);
        ring[i % 9] = x;
        let at = inOrder.length;
        for (; at > 0 && inOrder[at - 1] > x; at--) inOrder[at] = inOrder[at - 1];
        inOrder[at] = x;
        t += (inOrder[(inOrder.length - 1) >> 1] + inOrder[inOrder.length >> 1]) >> 1;
      }
      return t;
    },
  ),
  stream(
    'convolve',
    integers,
    (s) => s.convolve([1, 2, 1]),
    (n) => n & 255,
    (xs) => {
      let t = 0;
      const kernel = [1, 2, 1];
      let a = 0;
      let b = 0;
      for (const [, x] of xs.entries()) {
        t += (a * kernel[2] + b * kernel[1] + x * kernel[0]) & 255;
        a = b;
        b = x;
      }
      t += ((a + 2 * b) & 255) + (b & 255);
      return t;
    },
  ),
  terminal(
    'sum',
    decimals,
    (s) => s.sum(),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x;
      }
      return t;
    },
  ),
  terminal(
    'mean',
    decimals,
    (s) => s.mean(),
    (xs) => {
      let t = 0;
      let count = 0;
      for (const [, x] of xs.entries()) {
        t += x;
        count++;
      }
      return t / count;
    },
  ),
  terminal(
    'sumOfSquares',
    decimals,
    (s) => s.sumOfSquares(),
    (xs) => {
      let t = 0;
      for (const [, x] of xs.entries()) {
        t += x * x;
      }
      return t;
    },
  ),
  terminal(
    'dotProduct',
    decimals,
    (s, ys) => s.dotProduct(ys),
    (xs, ys) => {
      let t = 0;
      for (const [i, x] of xs.entries()) {
        t += x * ys[i];
      }
      return t;
    },
  ),
  terminal(
    'min',
    integers,
    (s) => s.min(),
    (xs) => {
      let least = Infinity;
      for (const [, x] of xs.entries()) {
        if (x < least) least = x;
      }
      return least;
    },
  ),
  terminal(
    'max',
    orders,
    (s) => s.max({ key: (o) => o.price }),
    (xs) => {
      let best;
      let most = -1;
      for (const [, x] of xs.entries()) {
        if (x.price > most) {
          best = x;
          most = x.price;
        }
      }
      return best;
    },
  ),
  terminal(
    'minmax',
    decimals,
    (s) => s.minmax(),
    (xs) => {
      let least = Infinity;
      let most = -Infinity;
      for (const [, x] of xs.entries()) {
        if (x < least) least = x;
        if (x > most) most = x;
      }
      return [least, most];
    },
  ),
  terminal(
    'argmax',
    integers,
    (s) => s.argmax(),
    (xs) => {
      let at = 0;
      let most = -1;
      for (const [i, x] of xs.entries()) {
        if (x > most) {
          at = i;
          most = x;
        }
      }
      return at;
    },
  ),
  terminal(
    'nLargest',
    integers,
    (s) => s.nLargest(10),
    (xs) => {
      const best: number[] = [];
      for (const [, x] of xs.entries()) {
        if (best.length === 10 && x <= best[9]) continue;
        let at = Math.min(best.length, 9);
        for (; at > 0 && best[at - 1] < x; at--) best[at] = best[at - 1];
        best[at] = x;
      }
      return best;
    },
  ),
  terminal(
    'isSorted',
    runs,
    (s) => s.isSorted(),
    (xs) => {
      let last = -Infinity;
      for (const [, x] of xs.entries()) {
        if (x < last) return false;
        last = x;
      }
      return true;
    },
  ),
] satisfies Job[];
