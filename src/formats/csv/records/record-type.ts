import type { CsvDialect, Database } from '../dialect.ts';
import type { CsvTypes, CsvValue } from '../values/converter.ts';

/** A record whose columns are text, except for those that `Types` converts. */
export type CsvRecord<Types = object, Column extends string = string, Text = string> = [
  keyof Types,
] extends [never]
  ? Record<Column, Text>
  : { -readonly [Name in keyof Types]: CsvValue<Types[Name]> } & Record<
      Exclude<Column, keyof Types>,
      Text
    >;

/** The options whose values decide the type of the records. */
export interface CsvTypeOptions<Selected, Dialect> {
  /** Converts the columns that it names. */
  types?: CsvTypes | undefined;
  /** The columns that each record has. */
  select?: readonly Selected[] | undefined;
  /** The program that wrote the file. */
  dialect?: Dialect;
  /** With a schema, the records have its type instead. */
  schema?: undefined;
}

/** The record that these options give. With `select` it is closed, so a misspelt name is an error. */
export type CsvOutput<
  Types,
  Column extends string,
  Selected extends string,
  Dialect extends CsvDialect | undefined,
  Text = [Dialect] extends [Database] ? string | null : string,
> = string extends Selected
  ? CsvRecord<Types, Column, Text>
  : { [Name in Selected]: Name extends keyof Types ? CsvValue<Types[Name]> : Text };
