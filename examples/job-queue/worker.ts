// Aggregates the parts that the queue hands out. BullMQ stores each partial result as JSON.
import { Worker } from 'bullmq';
import { aggregatePartialBy } from 'iterloom/aggregates';
import { byCity, ordersIn, type Part, QUEUE, SPEC } from './job.ts';

new Worker<Part>(
  QUEUE,
  ({ data: { path, ...range } }) => {
    process.send?.('busy');
    return aggregatePartialBy(ordersIn(path, range), byCity, SPEC);
  },
  // The timeouts are short so that a dead worker's job is handed out again within seconds.
  {
    connection: { path: process.argv[2] },
    lockDuration: 4000,
    stalledInterval: 1000,
    maxStalledCount: 3,
  },
);

// Never outlive the producer.
process.on('disconnect', () => process.exit());
