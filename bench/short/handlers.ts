// Twelve request handlers, each with callbacks of its own. Every library loads its own copy.
import type { Order } from '../pipelines/inputs.ts';

export interface Chain<T> {
  filter(test: (item: T) => boolean): Chain<T>;
  map<U>(fn: (item: T) => U): Chain<U>;
  reduce<U>(fn: (total: U, item: T) => U, initial: U): U;
}

export type Start = <T>(items: T[]) => Chain<T>;
export type Handler = (orders: Order[]) => number;

// prettier-ignore
export const handlersOf = (start: Start): Handler[] => [
  (xs) => start(xs).filter((o) => o.quantity > 1).map((o) => o.price * o.quantity + 1).reduce((a, b) => a + b, 0),
  (xs) => start(xs).filter((o) => o.price < 301).map((o) => o.price + 1).reduce((a, b) => a + b, 1),
  (xs) => start(xs).filter((o) => o.quantity !== 2).map((o) => o.quantity * 4).reduce((a, b) => a + b, 2),
  (xs) => start(xs).filter((o) => (o.id & 1) !== 0).map((o) => o.price * o.quantity + 4).reduce((a, b) => a + b, 3),
  (xs) => start(xs).filter((o) => o.quantity > 2).map((o) => o.price + 4).reduce((a, b) => a + b, 4),
  (xs) => start(xs).filter((o) => o.price < 305).map((o) => o.quantity * 7).reduce((a, b) => a + b, 5),
  (xs) => start(xs).filter((o) => o.quantity !== 1).map((o) => o.price * o.quantity + 7).reduce((a, b) => a + b, 6),
  (xs) => start(xs).filter((o) => (o.id & 2) !== 0).map((o) => o.price + 7).reduce((a, b) => a + b, 7),
  (xs) => start(xs).filter((o) => o.quantity > 3).map((o) => o.quantity * 10).reduce((a, b) => a + b, 8),
  (xs) => start(xs).filter((o) => o.price < 309).map((o) => o.price * o.quantity + 10).reduce((a, b) => a + b, 9),
  (xs) => start(xs).filter((o) => o.quantity !== 0).map((o) => o.price + 10).reduce((a, b) => a + b, 10),
  (xs) => start(xs).filter((o) => (o.id & 3) !== 0).map((o) => o.quantity * 13).reduce((a, b) => a + b, 11),
];
