import { immediate } from '../../../engine/callbacks.ts';
import { badArgument } from '../../../errors/checks.ts';
import { isError } from '../../../errors/is-error.ts';
import { BadValue } from './bad-value.ts';
import { NumberReader } from './number-reader.ts';
import { readBoolean } from './read-boolean.ts';
import { readDate } from './read-date.ts';

/** The names of the column types, and what each gives. */
export interface CsvValues {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
}

/**
 * How a column is converted. After a name, `?` reads an empty field as `undefined`. A function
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
  /** The time zone of dates and times that have no offset: `'UTC'` by default. */
  timeZone?: 'UTC' | 'local' | undefined;
}

/** Gives the value of a field, or a `BadValue`. */
export type Converter = (text: string) => unknown;

const TYPE_NAME = /^(string|number|integer|bigint|boolean|date)\??$/;

export function checkTypes(name: string, types: unknown): void {
  if (types === undefined) return;
  if (typeof types !== 'object' || types === null || Symbol.iterator in types) {
    throw badArgument(name, 'types', 'an object with a type for each column', types);
  }
  for (const [column, type] of Object.entries(types)) {
    if (type === undefined || typeof type === 'function') continue;
    if (typeof type === 'string' && TYPE_NAME.test(type)) continue;
    const expected = "'string', 'number', 'integer', 'bigint', 'boolean', 'date' or a function";
    throw badArgument(name, `types.${column}`, expected, type);
  }
}

function custom(given: Converter): Converter {
  const convert = immediate('readCsv', 'a function in types', given, { isAsync: true });
  return (text) => {
    try {
      return convert(text);
    } catch (cause) {
      return new BadValue(`was refused: ${isError(cause) ? cause.message : String(cause)}`, cause);
    }
  };
}

function builtIn(name: keyof CsvValues, options: ValueOptions, delimiter: string): Converter {
  // Spreadsheets write semicolons where the comma is the decimal mark, and the point groups digits.
  const numbers = new NumberReader(options.decimal, delimiter === ';');
  switch (name) {
    case 'string':
      return (text) => text;
    case 'number':
      return (text) => numbers.number(text);
    case 'integer':
      return (text) => numbers.integer(text);
    case 'bigint':
      return (text) => numbers.bigint(text);
    case 'boolean':
      return readBoolean;
    case 'date':
      return (text) => readDate(text, options.dateOrder, options.timeZone === 'local');
  }
}

/** The converter for one column of one file. */
export function converter(type: CsvType, options: ValueOptions, delimiter: string): Converter {
  if (typeof type === 'function') return custom(type);
  const name = type.replace('?', '') as keyof CsvValues;
  const convert = builtIn(name, options, delimiter);
  if (type === 'string') return convert;
  if (type === 'string?') return (text) => (text === '' ? undefined : text);
  const empty =
    type === name ? new BadValue(`is empty; the type '${name}?' reads it as undefined`) : undefined;
  return (field) => {
    const text = field.trim();
    return text === '' ? empty : convert(text);
  };
}
