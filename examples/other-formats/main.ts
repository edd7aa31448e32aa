// Streams 20,000 real flights into each format and out again, and checks that none has changed.
// The flights are from the US Bureau of Transportation Statistics, by way of vega-datasets.

import { deepStrictEqual } from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seq, type Source, toArray } from 'iterloom';
import { readJsonArray } from 'iterloom/fs';
import pg from 'pg';
import { readArrow, writeArrow } from './arrow.ts';
import type { Flight } from './flight.ts';
import { readParquet, writeParquet } from './parquet.ts';
import { readPostgres, writePostgres } from './postgres.ts';
import { readSqlite, writeSqlite } from './sqlite.ts';
import { readXlsx, writeXlsx } from './xlsx.ts';

const DATA = new URL('node_modules/vega-datasets/data/flights-20k.json', import.meta.url);

const flights = (): AsyncIterable<Flight> =>
  seq(readJsonArray<Flight>(DATA)).map(({ origin, delay, distance }) => ({
    origin,
    delay,
    distance,
  }));

const expected = await toArray(flights());

async function check<Place>(
  format: string,
  place: Place,
  write: (place: Place, rows: AsyncIterable<Flight>) => Promise<void>,
  read: (place: Place) => Source<Flight>,
): Promise<void> {
  await write(place, flights());
  deepStrictEqual(await toArray(read(place)), expected);
  console.log(`${format}: ${expected.length} flights came back unchanged`);
}

const folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
// The client finds its server by the PG… variables, which `pg_virtualenv` sets.
const client = new pg.Client();
try {
  await check('Parquet', join(folder, 'flights.parquet'), writeParquet, readParquet);
  await check('Arrow', join(folder, 'flights.arrows'), writeArrow, readArrow);
  await check('xlsx', join(folder, 'flights.xlsx'), writeXlsx, readXlsx);
  await check('SQLite', join(folder, 'flights.db'), writeSqlite, readSqlite);
  await client.connect();
  await check('PostgreSQL', client, writePostgres, readPostgres);
} finally {
  await client.end();
  rmSync(folder, { recursive: true });
}
