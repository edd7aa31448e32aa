import { workload } from '../harness/workload.ts';
import { writeShop } from '../inputs/orders.ts';

const JOB = new URL('../inputs/orders-job.js', import.meta.url);

export default [
  workload({
    name: 'aggregate a CSV file of 200 MB',
    sizes: [4_000_000],
    runs: 3,
    input: (size, folder) => writeShop(size, folder).orders,
    contenders: {
      async 'iterloom, two workers'() {
        const { aggregateFiles } = await import('iterloom/parallel');
        return async (path) => [
          ...((await aggregateFiles(path, JOB, { workers: 2 })) as Iterable<unknown>),
        ];
      },
      async 'iterloom, one thread'() {
        const { aggregateBy } = await import('iterloom');
        const { default: job } = await import('../inputs/orders-job.ts');
        return async (path) => [
          ...(await aggregateBy(job.read({ path }), (order) => order.city, job.spec)),
        ];
      },
    },
    baselines: ['iterloom, one thread'],
    targets: [{ of: 'iterloom, two workers', against: ['iterloom, one thread'], atMost: 0.7 }],
  }),
];
