import * as agg from 'iterloom/aggregates';
import { readCsv } from 'iterloom/csv';
import { defineJob } from 'iterloom/parallel';

export default defineJob({
  read: (part) =>
    readCsv(part.path, { ...part, select: ['city', 'units'], types: { units: 'integer' } }),
  key: (order) => order.city,
  spec: { orders: agg.count(), units: agg.sum((order) => order.units) },
});
