// What the producer and the workers agree on.
import {
  approxDistinct,
  approxQuantile,
  approxTop,
  count,
  max,
  mean,
  sum,
} from 'iterloom/aggregates';
import { type ByteRange, lines } from 'iterloom/fs';
import { type AsyncSeq, seq } from 'iterloom';

export const QUEUE = 'orders';

export interface Order {
  city: string;
  customer: number;
  product: string;
  cents: number;
}

/** One job: some whole lines of a file that every worker can read. */
export interface Part extends ByteRange {
  path: string;
}

const cents = (order: Order): number => order.cents;

export const byCity = (order: Order): string => order.city;

export const SPEC = {
  orders: count(),
  revenue: sum(cents),
  mean: mean(cents),
  largest: max(cents),
  p95: approxQuantile(0.95, cents),
  customers: approxDistinct((order: Order) => order.customer),
  bestSeller: approxTop(1, (order: Order) => order.product),
};

export function ordersIn(path: string, range?: ByteRange): AsyncSeq<Order> {
  return seq(lines(path, range)).map((line) => JSON.parse(line) as Order);
}
