import { badArgument } from '../errors/checks.ts';
import type { DecodeCsvOptions } from '../formats/csv/options.ts';
import type { TableLayout } from '../formats/csv/records/header.ts';
import type { ByteRange } from '../fs/reading/byte-source.ts';

/** The header and the dialect of a file, as JSON data. Only `readCsv` looks inside. */
export interface CsvLayout {
  /** The version of this format. */
  readonly version: number;
}

/** A part of a CSV file. Spread it into the options of `readCsv`. */
export interface CsvPart extends ByteRange {
  /** What the top of the file has shown, which a part cannot see for itself. */
  layout: CsvLayout;
}

/** The options of the reader that are plain data, and so can travel with a part. */
const CARRIED = [
  'dialect',
  'quote',
  'escape',
  'comment',
  'trim',
  'shortRows',
  'blankRows',
  'unescapeFormulas',
  'encoding',
  'invalid',
  'decimal',
  'dateOrder',
  'timeZone',
  'missing',
  'maxRecordLength',
  'skipFooter',
] as const;

export type Carried = Pick<DecodeCsvOptions, (typeof CARRIED)[number]>;

export interface StoredLayout extends CsvLayout {
  table: TableLayout;
  options: Carried;
  isLast: boolean;
}

export const LAYOUT_VERSION = 1;

export function carriedOf(options: Carried): Carried {
  const given = CARRIED.filter((option) => options[option] !== undefined);
  return Object.fromEntries(given.map((option) => [option, options[option]]));
}

export function openLayout(name: string, layout: CsvLayout): StoredLayout {
  const { version, table, options } = Object(layout) as Partial<StoredLayout>;
  if (version === LAYOUT_VERSION && table && options) return layout as StoredLayout;
  throw badArgument(
    name,
    'layout',
    `that of a part from splitCsv, in version ${LAYOUT_VERSION}`,
    layout,
  );
}
