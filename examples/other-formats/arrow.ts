// Arrow's stream format, with apache-arrow. Memory: one record batch.

import { createReadStream } from 'node:fs';
import {
  Int32,
  RecordBatchReader,
  RecordBatchStreamWriter,
  Table,
  Utf8,
  vectorFromArray,
} from 'apache-arrow';
import { seq } from 'iterloom';
import { writeAtomic } from 'iterloom/fs';
import type { Flight } from './flight.ts';

const tableOf = (rows: Flight[]): Table =>
  new Table({
    origin: vectorFromArray(
      rows.map((row) => row.origin),
      new Utf8(),
    ),
    delay: vectorFromArray(
      rows.map((row) => row.delay),
      new Int32(),
    ),
    distance: vectorFromArray(
      rows.map((row) => row.distance),
      new Int32(),
    ),
  });

export async function writeArrow(path: string, rows: AsyncIterable<Flight>): Promise<void> {
  const batches = seq(rows)
    .chunked(10_000)
    .flatMap((chunk) => tableOf(chunk).batches);
  await writeAtomic(path, await RecordBatchStreamWriter.writeAll(batches));
}

export async function* readArrow(path: string): AsyncGenerator<Flight> {
  for await (const batch of await RecordBatchReader.from(createReadStream(path))) {
    for (const row of batch) yield row.toJSON() as Flight;
  }
}
