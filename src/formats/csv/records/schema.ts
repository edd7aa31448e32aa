import { badArgument } from '../../../errors/checks.ts';

/** One thing that a schema found wrong. */
export interface CsvSchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema's `validate` gives. */
export type CsvSchemaResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly CsvSchemaIssue[] };

/** The part of a Standard Schema that is used. Zod's, Valibot's and ArkType's schemas have it. */
export interface CsvSchema<T = unknown> {
  /** The standard's one property. */
  readonly '~standard': {
    readonly validate: (value: unknown) => CsvSchemaResult<T> | Promise<CsvSchemaResult<T>>;
  };
}

export function checkSchema(name: string, schema: unknown): void {
  const validate: unknown = (Object(schema) as Partial<CsvSchema>)['~standard']?.validate;
  if (schema !== undefined && typeof validate !== 'function') {
    throw badArgument(name, 'schema', 'a Standard Schema', schema);
  }
}

function columnOf({ path }: CsvSchemaIssue): string | undefined {
  const step = path?.at(0);
  return step === undefined ? undefined : String(typeof step === 'object' ? step.key : step);
}

/** The column of the first issue, and a sentence that lists them all. */
export function summarize(issues: readonly CsvSchemaIssue[]): [string | undefined, string] {
  const columns = Array.from(issues, columnOf);
  const messages = Array.from(issues, ({ message }, at) => {
    const column = columns[at];
    return at === 0 || column === undefined
      ? message
      : `column ${JSON.stringify(column)}: ${message}`;
  });
  return [columns.at(0), messages.join('; ')];
}
