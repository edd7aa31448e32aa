import { badArgument, checkFlags, describe } from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { firstRounded } from './large-integers.ts';
import { parseExtended } from './parse-extended.ts';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of a Standard Schema that is used. Zod's, Valibot's and ArkType's schemas have it. */
export interface RecordSchema<T = unknown> {
  /** The standard's one property. */
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** Turns a line into a record, or a promise of one. */
export type RecordParser = (text: string) => unknown;

/** What a parser or schema of the user's threw, as against `JSON.parse`. */
export class Refusal extends Error {}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

function valueOf(result: unknown): unknown {
  const { value, issues } = result as { value?: unknown; issues?: readonly SchemaIssue[] };
  if (!issues) return value;
  throw new Refusal(issues.map(describeIssue).join('; '), { cause: issues });
}

function refuse(cause: unknown): never {
  throw new Refusal(isError(cause) ? cause.message : describe(cause), { cause });
}

/** Checks the options `parse` and `bigint`. `onRounded` is told of the first integer that is rounded. */
export function recordParser(
  name: string,
  options: { parse?: unknown; bigint?: boolean | undefined; nonFinite?: boolean | undefined },
  onRounded: (digits: string) => void,
): RecordParser {
  checkFlags(name, options, ['bigint', 'nonFinite']);
  const { parse, bigint, nonFinite = false } = options;
  let mustWarn = bigint === undefined;
  const parseJson = (text: string): unknown => {
    const value: unknown =
      bigint || nonFinite ? parseExtended(text, bigint ?? false, nonFinite) : JSON.parse(text);
    const rounded = mustWarn ? firstRounded(text) : undefined;
    if (rounded !== undefined) {
      mustWarn = false;
      onRounded(rounded);
    }
    return value;
  };
  if (parse === undefined) return parseJson;
  // ArkType's schemas are functions too.
  const standard = (Object(parse) as Partial<RecordSchema>)['~standard'];
  if (typeof standard?.validate === 'function') {
    return (text) => {
      const result = standard.validate(parseJson(text));
      return isThenable(result) ? result.then(valueOf, refuse) : valueOf(result);
    };
  }
  if (typeof parse !== 'function')
    throw badArgument(name, 'parse', 'a function or a Standard Schema', parse);
  if (bigint || nonFinite)
    throw new TypeError(
      `${name}: ${bigint ? 'bigint' : 'nonFinite'} cannot apply to a parse function, which gets the line as text`,
    );
  return (text) => {
    try {
      const record = (parse as RecordParser)(text);
      return isThenable(record) ? record.then(undefined, refuse) : record;
    } catch (error) {
      return refuse(error);
    }
  };
}
