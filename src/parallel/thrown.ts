import { inspect } from 'node:util';

/**
 * A thrown value on its way between threads. Cloning alone would strip an error of its `code`, of
 * its other properties and of the name of its class.
 */
export interface Thrown {
  value: unknown;
  /** Only an error has these. */
  properties?: [name: string, value: Thrown, isEnumerable: boolean][];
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

/** Leaves out the properties that cannot be cloned, and those that lead back to an `outer` error. */
export function packThrown(value: unknown, outer: unknown[] = []): Thrown {
  if (!(value instanceof Error)) return { value: canClone(value) ? value : inspect(value) };
  const chain = [...outer, value];
  const fields = value as unknown as Record<string, unknown>;
  const names = new Set(['name', 'message', 'stack', 'code', 'cause', ...Object.keys(value)]);
  const properties: Thrown['properties'] = [];
  for (const name of names) {
    const field = fields[name];
    if (field instanceof Error ? chain.includes(field) : !(name in value && canClone(field)))
      continue;
    properties.push([name, packThrown(field, chain), Object.keys(value).includes(name)]);
  }
  const Kind = STANDARD.find((Standard) => value instanceof Standard) ?? Error;
  return { value: new Kind(), properties };
}

export function unpackThrown({ value, properties = [] }: Thrown): unknown {
  for (const [name, field, enumerable] of properties) {
    const descriptor = { value: unpackThrown(field), writable: true, configurable: true };
    Object.defineProperty(value, name, { ...descriptor, enumerable });
  }
  return value;
}
