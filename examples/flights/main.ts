// Joins, aggregates and sorts the US flights and airports of vega-datasets, and checks each result
// against the same query in DuckDB. In this folder: npm ci && npm start
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DuckDBInstance } from '@duckdb/node-api';
import { seq } from 'iterloom';
import { readCsv } from 'iterloom/csv';
import { tempDirectory } from 'iterloom/fs';
import { delaysByState, flightsByAirport, trafficBetweenStates } from './reports.ts';
import {
  dailyTotals,
  delaysByMonth,
  knockOnFlights,
  previousDelays,
  worstDelays,
} from './table-verbs.ts';

const REPORTS = [
  {
    write: trafficBetweenStates,
    sql: `select a.state as origin, b.state as destination, count(*) as routes, sum(count) as flights
          from routes r join airports a on a.iata = r.origin join airports b on b.iata = r.destination
          group by 1, 2 order by flights desc, 1, 2`,
  },
  {
    write: delaysByState,
    sql: `select state, count(*) as flights, count(distinct origin) as airports, avg(delay) as mean,
                 quantile_cont(delay, 0.95) as p95, max(delay) as worst
          from flights join airports on iata = origin
          group by state order by worst desc, state`,
  },
  // With the row's number as the last key, DuckDB's sort is stable too.
  { write: flightsByAirport, sql: 'select * from flights order by origin, delay desc, rowid' },
  {
    write: worstDelays,
    sql: `select origin, delay from flights
          qualify row_number() over (partition by origin order by delay desc) <= 3
          order by origin, delay desc`,
  },
  {
    write: previousDelays,
    sql: `select origin, delay, lag(delay) over (partition by origin order by rowid) as previous
          from flights order by rowid`,
  },
  {
    write: dailyTotals,
    sql: `select strftime(start at time zone 'UTC', '%Y-%m-%dT%H:%M:%S.000Z') as day,
                 count(*) as flights, count(*) filter (delay > 15) as late
          from (select date_trunc('day', date at time zone 'UTC') as start, delay from flights)
          group by start order by start`,
  },
  {
    write: delaysByMonth,
    sql: `pivot (select origin, month(date) as month, delay from flights)
          on month in (1, 2, 3, 4, 5, 6, 7) using avg(delay) order by origin`,
  },
  {
    write: knockOnFlights,
    sql: `select f.origin, count(*) filter (f.date - i.date <= interval 1 hour) as flights
          from flights f asof left join (from flights where delay >= 180) i
            on f.origin = i.origin and f.date >= i.date
          group by 1 order by 1`,
  },
];

const quoted = (path: string): string => `'${path.replaceAll("'", "''")}'`;

/** Means and quantiles may differ in their last digits. */
const agree = (a: string, b: string): boolean =>
  a === b || (a !== '' && b !== '' && Math.abs(Number(a) - Number(b)) < 1e-9);

/** Gives the number of rows, or throws at the first that differs. */
function compare(ours: string, theirs: string): Promise<number> {
  return seq(readCsv(ours))
    .zipEqual(readCsv(theirs))
    .reduce((count, [row, expected]) => {
      if (Object.keys(expected).every((key) => agree(row[key], expected[key]))) return count + 1;
      throw new Error(`got ${JSON.stringify(row)}, but DuckDB has ${JSON.stringify(expected)}`);
    }, 0);
}

const data = fileURLToPath(new URL('node_modules/vega-datasets/data', import.meta.url));
await using scratch = await tempDirectory();
const [flights, ours, theirs] = ['flights', 'ours', 'theirs'].map((name) =>
  join(scratch.path, `${name}.csv`),
);
const tables = {
  flights,
  airports: join(data, 'airports.csv'),
  routes: join(data, 'flights-airport.csv'),
};

const duckdb = await (await DuckDBInstance.create()).connect();
// The package holds the single flights as Parquet.
await duckdb.run(`copy (from ${quoted(join(data, 'flights-3m.parquet'))}) to ${quoted(flights)}`);
await duckdb.run("set timezone = 'America/New_York'");
for (const [name, path] of Object.entries(tables)) {
  await duckdb.run(`create table ${name} as from read_csv(${quoted(path)})`);
}

for (const { write, sql } of REPORTS) {
  await write(tables, ours);
  await duckdb.run(`copy (${sql}) to ${quoted(theirs)}`);
  console.log(`\n${write.name}: all ${await compare(ours, theirs)} rows agree with DuckDB`);
  console.table(await seq(readCsv(ours)).take(5).toArray());
}
duckdb.closeSync();
