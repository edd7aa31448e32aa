import { badArgument, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import type { TextFormat } from '../text-format.ts';

type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** Options of the functions that write records as JSON. */
export interface StringifyOptions {
  /** Changes values on their way out, as in `JSON.stringify`. */
  replacer?: ((key: string, value: unknown) => unknown) | undefined;
}

/** `JSON.stringify` refuses bigints, so they pass through it as strings that no data can hold. */
function withBigints(replacer: Replacer | undefined): (record: unknown) => string | undefined {
  const mark = crypto.getRandomValues(new Uint32Array(4)).join('_') + ':';
  const marked = new RegExp(`"${mark}(-?\\d+)"`, 'g');
  const markBigints: Replacer = function (key, given) {
    const value = replacer ? replacer.call(this, key, given) : given;
    return typeof value === 'bigint' ? `${mark}${value}` : value;
  };
  return (record) =>
    (JSON.stringify(record, markBigints) as string | undefined)?.replace(marked, '$1');
}

/** Checks the options, and gives the function that turns a record into its line. */
export function stringifier(
  name: string,
  options: StringifyOptions,
): (record: unknown, index: number) => string {
  checkOptions(name, options);
  const { replacer } = options;
  checkOptionalFunction(name, 'replacer', replacer);
  let careful = replacer && withBigints(replacer);
  const stringify = (record: unknown): string | undefined => {
    if (careful) return careful(record);
    // A replacer slows every record down, so there is none until one is needed.
    try {
      return JSON.stringify(record);
    } catch (error) {
      if (!isError(error) || !/bigint/i.test(error.message)) throw error;
      return (careful = withBigints(undefined))(record);
    }
  };
  return (record, index) => {
    let json: string | undefined;
    try {
      json = stringify(record);
    } catch (cause) {
      if (!isError(cause) || cause.name !== 'TypeError') throw cause;
      throw new TypeError(`${name}: record ${index + 1} is not JSON: ${cause.message}`, { cause });
    }
    if (json === undefined) throw badArgument(name, `record ${index + 1}`, 'a JSON value', record);
    return json;
  };
}

/** Checks the options, and gives the format for whichever line end the output turns out to need. */
export function ndjsonFormat(name: string, options: StringifyOptions): (eol: string) => TextFormat {
  const stringify = stringifier(name, options);
  return (eol) => ({ item: (record, index) => stringify(record, index) + eol });
}
