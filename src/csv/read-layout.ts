import { closeQuietly, Driver } from '../engine/driver.ts';
import { isSignal } from '../engine/signals.ts';
import { CsvCursor } from '../formats/csv/csv-cursor.ts';
import { csvSettings, type DecodeCsvOptions } from '../formats/csv/options.ts';
import type { TableLayout } from '../formats/csv/records/header.ts';
import { openText } from '../fs/reading/open-text.ts';

/** Reads the top of a file. It gives undefined if the file has no rows. */
export async function layoutOfFile(
  name: string,
  path: string,
  options: DecodeCsvOptions,
): Promise<TableLayout | undefined> {
  const cursor = new CsvCursor(openText(name, path, options), csvSettings(name, options));
  try {
    const layout = await new Driver(cursor).request(() => cursor.pullLayout());
    return isSignal(layout) ? undefined : layout;
  } finally {
    await closeQuietly(cursor);
  }
}
