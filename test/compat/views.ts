// How code that knows nothing of this library sees one of its values.
import { createRequire } from 'node:module';
import { inspect, isDeepStrictEqual } from 'node:util';

const lodash = createRequire(import.meta.url)('lodash') as { cloneDeep: <T>(value: T) => T };

const show = (value: unknown): string => inspect(value, { depth: 4, breakLength: Infinity });

function toPlain(_: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  return value instanceof Set ? { set: [...(value as Set<unknown>)] } : value;
}

/** An error's stack differs from one machine to the next. */
const withoutStack = (text: string): string =>
  text.replace(/\n\s+at [^{\n]*/g, ' ').replace(/\s+/g, ' ');

/** One line for each view. `make` gives a fresh value, since looking may use it up. */
export function viewsOf(make: () => object): string[] {
  const items = (value: object): unknown =>
    Symbol.iterator in value ? [...(value as Iterable<unknown>)] : 'not iterable';
  const views: Record<string, (value: object) => unknown> = {
    'JSON.stringify': (value) => JSON.stringify(value),
    'with a replacer': (value) => JSON.stringify(value, toPlain),
    structuredClone: (value) => show(structuredClone(value)),
    cloneDeep: (value) => show(lodash.cloneDeep(value)),
    'cloneDeep, iterated': (value) => show(items(lodash.cloneDeep(value))),
    'array spread': (value) => show(items(value)),
    'object spread': (value) => show(Object.keys({ ...value })),
    inspect: show,
    deepStrictEqual: (value) => isDeepStrictEqual(value, make()),
  };
  return Object.entries(views).map(([name, view]) => {
    try {
      return `${name}: ${withoutStack(String(view(make())))}`;
    } catch (error) {
      return `${name}: throws ${(error as Error).name}`;
    }
  });
}
