import { mayGenerateCode } from '../../../engine/code-generation.ts';
import { orderKeeper } from '../../../values/column-order.ts';
import type { Column } from './columns.ts';

export type CsvFields = Record<string, unknown>;

export type RecordMaker = (values: readonly unknown[]) => CsvFields;

/** V8 keeps a wider object as a hash table, and then generated code gains nothing. */
const MAX_GENERATED_WIDTH = 200;

let generatedCount = 0;

/**
 * An assignment that only ever sees one key is five times as fast as one in a loop, so each table
 * gets its own. The code holds indexes and nothing else: the keys stay data, passed as an argument.
 */
function generated(keys: readonly string[], positions: readonly number[]): RecordMaker {
  const assignments = keys.map((_, at) => `this[keys[${at}]] = values[${positions[at]}];`);
  // V8 shares what it has learnt between functions with the same text, hence the count.
  const body = `// ${generatedCount++}
    function Record(values) { ${assignments.join('')} }
    Record.prototype = Object.prototype;
    return (values) => new Record(values);`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  return (new Function('keys', body) as (keys: readonly string[]) => RecordMaker)(keys);
}

/** A copy of the template owns its keys already, so assigning to `__proto__` stores data. */
function copying(keys: readonly string[], positions: readonly number[]): RecordMaker {
  const template: CsvFields = Object.fromEntries(keys.map((key) => [key, undefined]));
  return (values) => {
    const record = { ...template };
    for (let at = 0; at < keys.length; at++) record[keys[at]] = values[positions[at]];
    return record;
  };
}

function fastest(names: readonly string[], positions: readonly number[]): RecordMaker {
  // As keys of an object, the names are interned, which the assignments rely on for their speed.
  const keys = names.map((name) => Object.keys({ [name]: true })[0]);
  if (keys.length > MAX_GENERATED_WIDTH || keys.some((key) => key in Object.prototype)) {
    return copying(keys, positions);
  }
  return mayGenerateCode() ? generated(keys, positions) : copying(keys, positions);
}

/** Gives a function that makes a plain object with these keys, and keeps their order for writers. */
export function recordMaker(
  columns: readonly Pick<Column, 'key' | 'position'>[],
  keepsOrder = true,
): RecordMaker {
  const names = columns.map(({ key }) => key);
  const make = fastest(
    names,
    columns.map(({ position }) => position),
  );
  const keepOrder = keepsOrder && orderKeeper(names);
  return keepOrder ? (values) => keepOrder(make(values)) : make;
}
