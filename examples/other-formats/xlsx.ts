// Excel workbooks, with ExcelJS. Memory: one row, and the table of shared strings when reading.

import ExcelJS from 'exceljs';
import type { Flight } from './flight.ts';

export async function writeXlsx(path: string, rows: AsyncIterable<Flight>): Promise<void> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: path });
  const sheet = book.addWorksheet('Flights');
  sheet.columns = ['origin', 'delay', 'distance'].map((key) => ({ key, header: key }));
  for await (const row of rows) sheet.addRow(row).commit();
  await book.commit();
}

export async function* readXlsx(path: string): AsyncGenerator<Flight> {
  for await (const sheet of new ExcelJS.stream.xlsx.WorkbookReader(path, {})) {
    for await (const { number, values } of sheet) {
      // Cells are numbered from 1.
      const [, origin, delay, distance] = values as [undefined, string, number, number];
      if (number > 1) yield { origin, delay, distance };
    }
  }
}
