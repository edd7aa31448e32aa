// PostgreSQL's COPY, with pg and pg-copy-streams. Memory: one block.

import { pipeline } from 'node:stream/promises';
import { decodeCsv, encodeCsv } from 'iterloom/formats';
import type { Client } from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import type { Flight } from './flight.ts';

export async function writePostgres(client: Client, rows: AsyncIterable<Flight>): Promise<void> {
  await client.query('CREATE TEMPORARY TABLE flights (origin text, delay int, distance int)');
  const copy = client.query(copyFrom('COPY flights FROM STDIN (FORMAT csv, HEADER)'));
  await pipeline(encodeCsv(rows, { dialect: 'postgres' }), copy);
}

export function readPostgres(client: Client): AsyncIterable<Flight> {
  const copy = client.query(copyTo('COPY flights TO STDOUT (FORMAT csv, HEADER)'));
  return decodeCsv(copy, {
    dialect: 'postgres',
    types: { origin: 'string', delay: 'integer', distance: 'integer' },
  });
}
