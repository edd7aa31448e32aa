import { createReadStream, readFileSync } from 'node:fs';
import type { CsvTypes } from 'iterloom/csv';
import { workload } from '../harness/workload.ts';
import { type Shop, writeShop } from '../inputs/orders.ts';

type Order = Record<string, string>;

/** The fastest way to use uDSV: a callback for each record, so that none is kept. */
async function eachWithUdsv(path: string, use: (record: Order) => void): Promise<void> {
  const { inferSchema, initParser } = await import('udsv');
  let parser: ReturnType<typeof initParser> | undefined;
  for await (const text of createReadStream(path, 'utf8')) {
    parser ??= initParser(inferSchema(text));
    parser.chunk(text, parser.stringObjs, use as never);
  }
  parser?.end();
}

/** Adds up the length of a field, with a reader that calls `use` for each record. */
const measuring =
  (read: (path: string, use: (order: Order) => void) => unknown) =>
  async ({ orders }: Shop): Promise<number> => {
    let total = 0;
    await read(orders, (order) => void (total += order.city.length));
    return total;
  };

const reading = (name: string, isQuoted: boolean) =>
  workload({
    name,
    sizes: [1_000_000],
    runs: 4,
    input: (size, folder) => writeShop(size, folder, isQuoted),
    contenders: {
      async iterloom() {
        const [{ seq }, { readCsv }] = await Promise.all([
          import('iterloom'),
          import('iterloom/csv'),
        ]);
        return measuring((path, use) => seq(readCsv(path)).forEach(use));
      },
      async 'iterloom, for await'() {
        const { readCsv } = await import('iterloom/csv');
        return measuring(async (path, use) => {
          for await (const order of readCsv(path)) use(order);
        });
      },
      'uDSV, streaming': () => measuring(eachWithUdsv),
      async 'uDSV, whole file'() {
        const { inferSchema, initParser } = await import('udsv');
        return measuring((path, use) => {
          const text = readFileSync(path, 'utf8');
          initParser(inferSchema(text)).stringObjs<Order>(text).forEach(use);
        });
      },
      async 'Papa Parse'() {
        const { default: Papa } = await import('papaparse');
        return measuring(
          (path, use) =>
            new Promise((complete) => {
              const chunk = ({ data }: { data: Order[] }): void => data.forEach(use);
              Papa.parse(createReadStream(path, 'utf8'), { header: true, chunk, complete });
            }),
        );
      },
      async 'csv-parse'() {
        const { parse } = await import('csv-parse');
        return measuring(
          (path, use) =>
            new Promise((done) => {
              createReadStream(path)
                .pipe(parse({ columns: true }))
                .on('data', use)
                .on('end', done);
            }),
        );
      },
    },
    targets: [{ of: 'iterloom', against: ['uDSV, streaming', 'uDSV, whole file'], atMost: 1.3 }],
  });

const withTypes = (types: CsvTypes) => async () => {
  const [{ seq }, { readCsv }] = await Promise.all([import('iterloom'), import('iterloom/csv')]);
  return measuring((path, use) => seq(readCsv(path, { types })).forEach(use as never));
};

const readingWide = (type: 'number' | undefined) => async () => {
  const [{ seq }, { readCsv }] = await Promise.all([import('iterloom'), import('iterloom/csv')]);
  return (names: string[]) => {
    const text = `${names.join()}\n${`${[...names.keys()].join()}\n`.repeat(10)}`;
    const types = Object.fromEntries(names.map((name) => [name, type]));
    return seq(readCsv(Buffer.from(text), { types })).count();
  };
};

type Totals = [region: string, orders: number, amount: number];

/** The same for every contender, whatever its order of groups and of additions. */
const normalized = (rows: Totals[]): string[] =>
  rows.map(([region, orders, amount]) => `${region} ${orders} ${amount.toFixed(2)}`).sort();

async function byHand({ orders, customers }: Shop): Promise<string[]> {
  const regions = new Map<string, string>();
  await eachWithUdsv(customers, ({ customer, region }) => void regions.set(customer, region));
  const totals = new Map<string, Totals>();
  await eachWithUdsv(orders, ({ customer, amount }) => {
    const region = regions.get(customer);
    if (region === undefined) return;
    let group = totals.get(region);
    if (!group) totals.set(region, (group = [region, 0, 0]));
    group[1]++;
    group[2] += Number(amount);
  });
  return normalized([...totals.values()]);
}

const withDuckDb = (threads?: string) => async () => {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const duckdb = await (
    await DuckDBInstance.create(':memory:', threads ? { threads } : {})
  ).connect();
  const sql = `select region, count(*)::integer, sum(amount)
    from read_csv($orders) join read_csv($customers) using (customer) group by region`;
  return async (shop: Shop) =>
    normalized((await duckdb.runAndReadAll(sql, { ...shop })).getRows() as Totals[]);
};

export default [
  reading('read CSV records', false),
  reading('read CSV records with quoted text', true),
  workload({
    name: 'read CSV records with a column of dates',
    sizes: [2_000_000],
    runs: 4,
    input: (size, folder) => writeShop(size, folder),
    contenders: { iterloom: withTypes({ day: 'date' }), 'iterloom, as text': withTypes({}) },
    baselines: ['iterloom, as text'],
    targets: [{ of: 'iterloom', against: ['iterloom, as text'], atMost: 1.6 }],
  }),
  workload({
    name: 'read CSV records with a type for each of many columns',
    sizes: [5_000, 20_000],
    runs: 4,
    input: (size) => Array.from({ length: size }, (_, at) => `c${at}`),
    contenders: { iterloom: readingWide('number'), 'iterloom, as text': readingWide(undefined) },
    baselines: ['iterloom, as text'],
  }),
  workload({
    name: 'read, join and aggregate CSV',
    sizes: [1_000_000],
    runs: 4,
    input: (size, folder) => writeShop(size, folder),
    contenders: {
      async iterloom() {
        const { seq } = await import('iterloom');
        const { count, sum } = await import('iterloom/aggregates');
        const { readCsv } = await import('iterloom/csv');
        return async ({ orders, customers }) => {
          const totals = await seq(readCsv(orders, { types: { amount: 'number' } }))
            .innerJoin(readCsv(customers), { key: (record) => record.customer })
            .aggregateBy(([, customer]) => customer.region, {
              orders: count(),
              amount: sum(([order]) => order.amount),
            });
          return normalized(
            [...totals].map(([region, group]) => [region, group.orders, group.amount]),
          );
        };
      },
      'hand loop over uDSV': () => byHand,
      async Arquero() {
        const { loadCSV, op } = await import('arquero');
        return async ({ orders, customers }) => {
          const totals = (await loadCSV(orders, { parse: { day: String } }))
            .join(await loadCSV(customers), 'customer')
            .groupby('region')
            .rollup({ orders: op.count(), amount: op.sum('amount') });
          return normalized(totals.objects().map((group) => Object.values(group) as Totals));
        };
      },
      'DuckDB, one thread': withDuckDb('1'),
      DuckDB: withDuckDb(),
    },
    baselines: ['hand loop over uDSV'],
    targets: [{ of: 'iterloom', against: ['hand loop over uDSV'], atMost: 1.3 }],
  }),
];
