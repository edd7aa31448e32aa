// Parquet, with hyparquet. Memory: one row group.

import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { fileWriter, parquetWriteRows } from 'hyparquet-writer';
import type { Flight } from './flight.ts';

export async function writeParquet(path: string, rows: AsyncIterable<Flight>): Promise<void> {
  await parquetWriteRows({
    writer: fileWriter(path),
    rows: rows as AsyncIterable<Flight & Record<string, unknown>>,
    columns: [
      { name: 'origin', type: 'STRING' },
      { name: 'delay', type: 'INT32' },
      { name: 'distance', type: 'INT32' },
    ],
  });
}

export async function* readParquet(path: string): AsyncGenerator<Flight> {
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    yield* (await parquetReadObjects({ file, metadata, rowStart, rowEnd })) as Flight[];
    rowStart = rowEnd;
  }
}
