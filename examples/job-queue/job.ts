// The job, which is the same for threads and for a queue.

import * as agg from 'iterloom/aggregates';
import { readNdjson } from 'iterloom/fs';
import { defineJob } from 'iterloom/parallel';

export interface Order {
  city: string;
  customer: number;
  product: string;
  cents: number;
}

export default defineJob({
  read: (part) => readNdjson<Order>(part.path, part),
  key: (order) => order.city,
  spec: {
    orders: agg.count(),
    customers: agg.approxDistinct((order) => order.customer),
    mean: agg.mean((order) => order.cents),
    p95: agg.approxQuantile(0.95, (order) => order.cents),
  },
});
