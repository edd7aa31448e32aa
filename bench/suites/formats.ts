import { workload } from '../harness/workload.ts';

type Order = Record<string, string | number>;

const CITIES = ['Berlin', 'San Francisco', 'Washington, D.C.', 'Oslo'];

export default [
  workload({
    name: 'encode CSV',
    sizes: [500_000],
    runs: 4,
    input: (size): Order[] =>
      Array.from({ length: size }, (_, id) => ({
        id,
        day: `2025-03-${10 + (id % 19)}`,
        city: CITIES[id % CITIES.length],
        customer: `customer-${id % 9973}`,
        amount: (id % 100_000) / 100,
      })),
    contenders: {
      async iterloom() {
        const { encodeCsv } = await import('iterloom/formats');
        return (orders) => Buffer.concat([...encodeCsv(orders)]).length;
      },
      async 'csv-stringify'() {
        const { stringify } = await import('csv-stringify/sync');
        return (orders) => Buffer.from(stringify(orders, { header: true })).length;
      },
      async 'Papa Parse'() {
        const { default: Papa } = await import('papaparse');
        return (orders) => Buffer.from(`${Papa.unparse(orders, { newline: '\n' })}\n`).length;
      },
    },
    targets: [{ of: 'iterloom', against: ['csv-stringify', 'Papa Parse'], atMost: 1 }],
  }),
];
