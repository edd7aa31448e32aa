import { immediate } from '../../../engine/callbacks.ts';
import { badArgument } from '../../../errors/checks.ts';
import { isError } from '../../../errors/is-error.ts';
import { timeZoneOf } from '../../../values/time-zone.ts';
import { unescapeFormula } from '../formulas.ts';
import type { Database } from '../dialect.ts';
import { NULL_FIELD } from '../parsing/row.ts';
import { BadValue } from './bad-value.ts';
import { DateReader } from './date-reader.ts';
import { NumberReader } from './number-reader.ts';
import { readBoolean } from './read-boolean.ts';

/** The names of the column types, and what each gives. */
export interface CsvValues {
  string: string;
  number: number;
  /** A fraction: `45%` gives 0.45. */
  percent: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
}

/**
 * How a column is converted. After a name, `?` reads an empty or `missing` field as `undefined`. A function
 * receives every field of its column, and throws to refuse one.
 */
export type CsvType = keyof CsvValues | `${keyof CsvValues}?` | ((text: string) => unknown);

/** The type of each column that is converted. */
export type CsvTypes = Readonly<Record<string, CsvType | undefined>>;

/** The value that a column type gives. */
export type CsvValue<Type> = Type extends keyof CsvValues
  ? CsvValues[Type]
  : Type extends `${infer Name extends keyof CsvValues}?`
    ? CsvValues[Name] | undefined
    : Type extends (text: string) => infer Result
      ? Result
      : string;

/** The options that settle how numbers and dates are spelled. */
export interface ValueOptions {
  /** The decimal mark. Without it, a number such as `1,234` that reads both ways is an error. */
  decimal?: '.' | ',' | undefined;
  /** The order of day, month and year. Without it, a date such as `03/04/2025` is an error. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /**
   * The time zone of dates and times that have no offset: `'UTC'` by default, `'local'`, or an IANA
   * name. A time that the clocks skip moves forward by the gap, and one that they repeat is the first.
   */
  timeZone?: string | undefined;
  /**
   * What an optional column reads as `undefined` besides an empty field, in any case. By default
   * that is `NA`, `N/A`, `NULL`, `None`, `#N/A` and `\N`, and nothing in a `'string?'` column.
   */
  missing?: readonly string[] | undefined;
}

/** What a converter needs of the reader's settings. */
interface ValueSettings extends ValueOptions {
  name: string;
  trim?: boolean | undefined;
  unescapeFormulas?: boolean | undefined;
  database?: Database | undefined;
}

/** Gives the value of a field, or a `BadValue`. */
export type Converter = (text: string) => unknown;

const TYPE_NAME = /^(string|number|percent|integer|bigint|boolean|date)\??$/;

export function checkTypes(name: string, types: unknown): void {
  if (types === undefined) return;
  if (typeof types !== 'object' || types === null || Symbol.iterator in types) {
    throw badArgument(name, 'types', 'an object with a type for each column', types);
  }
  for (const [column, type] of Object.entries(types)) {
    if (type === undefined || typeof type === 'function') continue;
    if (typeof type === 'string' && TYPE_NAME.test(type)) continue;
    const expected =
      "'string', 'number', 'percent', 'integer', 'bigint', 'boolean', 'date' or a function";
    throw badArgument(name, `types.${column}`, expected, type);
  }
}

function custom(name: string, given: Converter): Converter {
  const convert = immediate(name, 'a function in types', given, { isAsync: true });
  return (text) => {
    try {
      return convert(text);
    } catch (cause) {
      return new BadValue(`was refused: ${isError(cause) ? cause.message : String(cause)}`, cause);
    }
  };
}

/** What a converter needs to know of its file. */
interface Context {
  delimiter: string;
  onRounded: (text: string) => void;
}

function builtIn(
  type: Exclude<keyof CsvValues, 'string'>,
  { name, decimal, dateOrder, timeZone }: ValueSettings,
  { delimiter, onRounded }: Context,
): Converter {
  if (type === 'boolean') return readBoolean;
  if (type === 'date') {
    const dates = new DateReader(dateOrder, timeZoneOf(name, timeZone));
    return (text) => dates.read(text);
  }
  // Spreadsheets write semicolons where the comma is the decimal mark, and the point groups digits.
  const numbers = new NumberReader(decimal, delimiter === ';', onRounded);
  switch (type) {
    case 'number':
      return (text) => numbers.number(text);
    case 'percent':
      return (text) => numbers.percent(text);
    case 'integer':
      return (text) => numbers.integer(text);
    case 'bigint':
      return (text) => numbers.bigint(text);
  }
}

const USUAL_MISSING = /^(?:na|n\/a|null|none|#n\/a|\\n)$/i;

/** Puts a test for the caller's `missing` markers before a converter. */
function withMarkers(markers: readonly string[], missing: unknown, convert: Converter): Converter {
  if (markers.length === 0) return convert;
  const folded = new Set(markers.map((marker) => marker.trim().toLowerCase()));
  return (text) => (folded.has(text.trim().toLowerCase()) ? missing : convert(text));
}

function typed(
  type: Extract<CsvType, string>,
  settings: ValueSettings,
  context: Context,
): Converter {
  const name = type.replace('?', '') as keyof CsvValues;
  const markers = settings.missing;
  const absent = (state: string): BadValue | undefined =>
    type === name
      ? new BadValue(`is ${state}; the type '${name}?' reads it as undefined`)
      : undefined;
  const [empty, missing] = [absent('empty'), absent('a missing value')];
  if (name === 'string') {
    // A database says which strings are missing, so an empty one is not.
    const convert: Converter = (text) => (text === '' && !settings.database ? undefined : text);
    return withMarkers(markers ?? [], undefined, convert);
  }
  const convert = builtIn(name, settings, context);
  return withMarkers(markers ?? [], missing, (field) => {
    const text = field.trim();
    if (text === '') return empty;
    const value = convert(text);
    // No usual marker is a value of any type, so only a failure needs a second look.
    return value instanceof BadValue && !markers && USUAL_MISSING.test(text) ? missing : value;
  });
}

/** What a database's NULL gives in a column of this type. */
function nullOf(type: CsvType | undefined, convert: Converter): Converter {
  if (type === undefined) return () => null;
  if (typeof type === 'function') return () => convert('');
  const refusal = new BadValue(
    `is missing; the type '${type}?' reads it as undefined`,
    undefined,
    'NULL',
  );
  return () => (type.endsWith('?') ? undefined : refusal);
}

/** The converter for one column of one file, or undefined if its fields stay as they are. */
export function converter(
  type: CsvType | undefined,
  settings: ValueSettings,
  context: Context,
): Converter | undefined {
  const { name, trim, unescapeFormulas, database } = settings;
  let convert: Converter | undefined;
  if (typeof type === 'function') convert = custom(name, type);
  else if (type !== undefined && type !== 'string') convert = typed(type, settings, context);
  const first = (step: (text: string) => string, then = convert): Converter =>
    then ? (text) => then(step(text)) : step;
  if (unescapeFormulas) convert = first(unescapeFormula);
  if (trim) convert = first((text) => text.trim());
  if (!database) return convert;
  const readText = convert ?? String;
  const readNull = nullOf(type, readText);
  return (text) => (text === NULL_FIELD ? readNull(text) : readText(text));
}
