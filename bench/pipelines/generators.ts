import { chainsOf, type Operators } from './source-first.ts';

export const operators: Operators = {
  *map(source, fn) {
    for (const item of source) yield fn(item);
  },
  *filter(source, pred) {
    for (const item of source) if (pred(item)) yield item;
  },
  *flatMap(source, fn) {
    for (const item of source) yield* fn(item);
  },
  *take(source, n) {
    for (const item of source) {
      yield item;
      if (--n <= 0) return;
    }
  },
  reduce(source, fn, total) {
    for (const item of source) total = fn(total, item);
    return total;
  },
  *range(size) {
    for (let n = 0; n < size; n++) yield n;
  },
};

export default chainsOf(operators);
