import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AsyncSeq } from 'iterloom';
import { type Workload, workload } from '../harness/workload.ts';

interface Flight {
  at: Date;
  origin: string;
  delay: number;
}

type Library = typeof import('iterloom');
type Aggregators = typeof import('iterloom/aggregates');
type Arquero = typeof import('arquero');
type Table = ReturnType<Arquero['table']>;

const ZONE = 'America/New_York';

/** A flight every ten seconds, from one of 300 airports. */
function writeFlights(size: number, folder: string): string {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const lines = Array.from({ length: size }, (_, id) => {
    const at = new Date(1.7e12 + id * 10_000).toISOString().slice(0, 19);
    return `${at}Z,A${below(300)},B${below(300)},${below(220) - 20},${below(3000)}\n`;
  });
  const path = join(folder, 'flights.csv');
  writeFileSync(path, `at,origin,destination,delay,distance\n${lines.join('')}`);
  return path;
}

/** Each contender reads the file, and reduces its result to one number. */
interface Job {
  ours: (flights: () => AsyncSeq<Flight>, agg: Aggregators, library: Library) => Promise<number>;
  /** Whether the job needs the times. No engine need parse a column that it does not use. */
  isTimeless?: boolean;
  sql: string;
  arquero?: (flights: Table, aq: Arquero) => number;
}

const total = (table: Table, column: string): number =>
  Array.from(table.array(column) as ArrayLike<number | undefined>).reduce<number>(
    (sum, value) => sum + (value ?? 0),
    0,
  );

function job(name: string, { ours, isTimeless, sql, arquero }: Job): Workload {
  return workload({
    name,
    sizes: [3_000_000],
    runs: 1,
    input: writeFlights,
    contenders: {
      async iterloom() {
        const library = await import('iterloom');
        const agg = await import('iterloom/aggregates');
        const { readCsv } = await import('iterloom/csv');
        const options = {
          select: ['at', 'origin', 'delay'],
          types: { at: 'date', delay: 'integer' },
        } as const;
        const timeless = { select: ['origin', 'delay'], types: { delay: 'integer' } };
        const used = (isTimeless ? timeless : options) as typeof options;
        return (path) => ours(() => library.seq(readCsv(path, used)), agg, library);
      },
      async 'DuckDB, one thread'() {
        const { DuckDBInstance } = await import('@duckdb/node-api');
        const duckdb = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
        await duckdb.run(`set timezone = '${ZONE}'`);
        // It takes a CSV file for small, and would otherwise run the as-of join as a nested loop.
        await duckdb.run('set asof_loop_join_threshold = 0');
        const query = `with flights as not materialized (from read_csv($path)) ${sql}`;
        return async (path) =>
          Number((await duckdb.runAndReadAll(query, { path })).getRows()[0][0]);
      },
      ...(arquero && {
        async Arquero() {
          const aq = await import('arquero');
          return async (path: string) => arquero(await aq.loadCSV(path), aq);
        },
      }),
    },
    targets: [
      { of: 'iterloom', against: ['DuckDB, one thread'], atMost: 3 },
      ...(arquero ? [{ of: 'iterloom', against: ['Arquero'], atMost: 1 }] : []),
    ],
  });
}

export default [
  job('top three for each key', {
    isTimeless: true,
    ours: (flights, agg) =>
      flights()
        .summarize(({ origin }) => ({ origin }), {
          worst: agg.nLargest(3, { key: (f) => f.delay }),
        })
        .flatMap((row) => row.worst)
        .aggregate(agg.sum((f) => f.delay)),
    sql: 'select sum(list_sum(worst)) from (select max(delay, 3) as worst from flights group by origin)',
    arquero: (flights, aq) =>
      total(
        flights.groupby('origin').orderby(aq.desc('delay')).filter('op.row_number() <= 3'),
        'delay',
      ),
  }),
  job('daily totals in a time zone', {
    ours: (flights, agg, { floorDate }) =>
      flights()
        .summarize((f) => ({ day: floorDate(f.at, { days: 1 }, { timeZone: ZONE }) }), {
          delay: agg.sum((f) => f.delay),
        })
        .aggregate(agg.max((row) => row.delay)),
    sql: `select max(delay) from (select sum(delay) as delay from flights group by date_trunc('day', "at"))`,
    arquero(flights) {
      // Arquero knows only the process's own zone.
      process.env.TZ = ZONE;
      const day = 'op.year(d.at) * 1000 + op.dayofyear(d.at)';
      return flights
        .groupby({ day })
        .rollup({ delay: 'op.sum(d.delay)' })
        .rollup({ most: 'op.max(d.delay)' })
        .get('most') as number;
    },
  }),
  job('lag for each key', {
    ours: (flights, agg) =>
      flights()
        .scanBy(
          (f) => f.origin,
          agg.lag((f) => f.delay),
        )
        .aggregate(agg.sum(([, previous]) => previous, { nullish: 'skip' })),
    sql: 'select sum(previous) from (select lag(delay) over (partition by origin order by "at") as previous from flights)',
    arquero: (flights) =>
      total(flights.groupby('origin').derive({ previous: 'op.lag(d.delay)' }), 'previous'),
  }),
  job('pivot', {
    ours: (flights, agg) =>
      flights()
        .pivot({
          row: ({ origin }) => ({ origin }),
          column: (f) => f.at.getUTCMonth(),
          value: agg.sum((f) => f.delay),
        })
        .aggregate(agg.sum((row) => row[0], { nullish: 'skip' })),
    sql: `select sum("0") from (pivot (select origin, month("at" at time zone 'UTC') - 1 as month, delay from flights)
          on month in (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11) using sum(delay))`,
    arquero: (flights) =>
      total(
        flights
          .groupby('origin')
          .pivot({ month: 'op.utcmonth(d.at)' }, { delay: 'op.sum(d.delay)' }),
        '0',
      ),
  }),
  job('as-of join', {
    ours: (flights, agg) =>
      flights()
        .asofJoin(
          flights().filter((f) => f.delay >= 180),
          { key: (f) => f.at, by: (f) => f.origin },
        )
        .aggregate(agg.sum(([, incident]) => incident?.delay, { nullish: 'skip' })),
    sql: `select sum(i.delay) from flights f asof left join (from flights where delay >= 180) i
          on f.origin = i.origin and f."at" >= i."at"`,
  }),
];
