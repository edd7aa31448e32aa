import { inspect } from 'node:util';
import { isError } from '../errors/is-error.ts';
import { isInstanceOf } from '../errors/is-instance-of.ts';

/**
 * A thrown value on its way between threads. Cloning alone would strip an error of its `code`, of
 * its other properties and of the name of its class.
 */
export interface Thrown {
  value: unknown;
  /** Only an error has these. */
  properties?: [name: string, value: Thrown, isEnumerable: boolean][];
  /** Only a list of errors has these, such as an `AggregateError`'s. */
  elements?: Thrown[];
  isAggregate?: boolean;
}

function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

const STANDARD = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];

/** The properties of errors that are not enumerable. */
const HIDDEN = ['name', 'message', 'stack', 'code', 'cause', 'errors', 'error', 'suppressed'];

const holdsErrors = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.some(isError);

/** Leaves out the properties that cannot be cloned, and those that lead back to an `outer` error. */
export function packThrown(value: unknown, outer: unknown[] = []): Thrown {
  const chain = [...outer, value];
  if (holdsErrors(value)) {
    const elements = value.filter((one) => !chain.includes(one));
    return { value: [], elements: elements.map((one) => packThrown(one, chain)) };
  }
  if (!isError(value)) return { value: canClone(value) ? value : inspect(value) };
  const fields = value as unknown as Record<string, unknown>;
  const properties: Thrown['properties'] = [];
  for (const name of new Set([...HIDDEN, ...Object.keys(value)])) {
    const field = fields[name];
    const isPacked = isError(field) || holdsErrors(field);
    if (isPacked ? chain.includes(field) : !(name in value && canClone(field))) continue;
    properties.push([name, packThrown(field, chain), Object.keys(value).includes(name)]);
  }
  const Kind = STANDARD.find((Standard) => isInstanceOf(value, Standard)) ?? Error;
  return { value: new Kind(), properties, isAggregate: isInstanceOf(value, AggregateError) };
}

export function unpackThrown({ value, properties = [], elements, isAggregate }: Thrown): unknown {
  if (elements) return elements.map(unpackThrown);
  // Cloning turns an AggregateError into a plain one.
  const thrown = isAggregate ? new AggregateError([]) : value;
  for (const [name, field, enumerable] of properties) {
    const descriptor = { value: unpackThrown(field), writable: true, configurable: true };
    Object.defineProperty(thrown, name, { ...descriptor, enumerable });
  }
  return thrown;
}
