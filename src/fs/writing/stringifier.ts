import { badArgument, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';

/** Options of the functions that write records as JSON. */
export interface StringifyOptions {
  /** Changes values on their way out, as in `JSON.stringify`. */
  replacer?: ((key: string, value: unknown) => unknown) | undefined;
}

export function stringifier(
  name: string,
  options: StringifyOptions,
): (record: unknown, index: number) => string {
  checkOptions(name, options);
  const { replacer } = options;
  checkOptionalFunction(name, 'replacer', replacer);
  return (record, index) => {
    let json: unknown;
    try {
      json = JSON.stringify(record, replacer);
    } catch (cause) {
      if (!(cause instanceof TypeError)) throw cause;
      throw new TypeError(`${name}: record ${index + 1} is not JSON: ${cause.message}`, { cause });
    }
    if (typeof json !== 'string')
      throw badArgument(name, `record ${index + 1}`, 'a JSON value', record);
    return json;
  };
}
