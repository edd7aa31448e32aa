// Sums up the CSV file that the user picks, and offers the totals as a download.
import { count, sum } from '../../dist/aggregates/index.js';
import { decodeCsv, encodeCsv } from '../../dist/formats/index.js';
import { seq, toReadableStream } from '../../dist/index.js';

const { document } = globalThis;

document.querySelector('input').addEventListener('change', async ({ target }) => {
  const orders = decodeCsv(target.files[0], {
    select: ['city', 'units'],
    types: { units: 'integer' },
  });
  const totals = await seq(orders).aggregateBy((order) => order.city, {
    orders: count(),
    units: sum((order) => order.units),
  });
  const rows = seq(totals).map(([city, total]) => ({ city, ...total }));
  const blob = await new Response(toReadableStream(encodeCsv(rows, { bom: true }))).blob();
  const link = { href: URL.createObjectURL(blob), download: 'totals.csv' };
  Object.assign(document.createElement('a'), link).click();
});
