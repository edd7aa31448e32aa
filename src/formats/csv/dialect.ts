import { badArgument, checkChoice } from '../../errors/checks.ts';

/** A program whose flavour of CSV is read or written. */
export type CsvDialect = 'postgres' | 'mysql' | 'excel';

export type Database = Exclude<CsvDialect, 'excel'>;

/** How the fields of a row are set apart. */
export interface Dialect {
  delimiter: string;
  /** One character, or false if no field is quoted. */
  quote: string | false;
  /** Whether the spaces after a delimiter belong to it, as in `a, b`. */
  isSpaced?: boolean | undefined;
  /** The character that takes away the meaning of a quote, a delimiter or a line end after it. */
  escape?: string | undefined;
  /** What starts a line that is to be skipped. */
  comment?: string | undefined;
  /** The database whose spelling of NULL is understood. */
  database?: Database | undefined;
}

/** The delimiters that are detected. */
export const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

export const dialectOf = (
  delimiter: string,
  { quote, escape, comment, database }: Omit<Dialect, 'delimiter'>,
): Dialect => ({ delimiter, quote, escape, comment, database });

/** Checks the option `dialect`, and gives the database that it names, if it names one. */
export function databaseOf(name: string, dialect: CsvDialect | undefined): Database | undefined {
  if (dialect === undefined) return undefined;
  checkChoice(name, 'dialect', dialect, ['postgres', 'mysql', 'excel']);
  return dialect === 'excel' ? undefined : dialect;
}

export function checkDialect(name: string, delimiter: unknown, quote: unknown): void {
  if (quote !== false && !(typeof quote === 'string' && /^\S$/.test(quote))) {
    throw badArgument(name, 'quote', 'one character, or false', quote);
  }
  if (delimiter === undefined) return;
  const isText = typeof delimiter === 'string' && /^[^\r\n]+$/.test(delimiter);
  if (!isText || (quote !== false && delimiter.includes(quote))) {
    throw badArgument(name, 'delimiter', 'text without a quote or a line end', delimiter);
  }
}
