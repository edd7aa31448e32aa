// Values of one shape are stored column by column, which is several times as fast as one by one.

import { recordMaker, type RecordMaker } from '../../formats/csv/records/record-maker.ts';
import { detach } from '../../text/line-cursor.ts';

/** A list of values, in a form that is quick to serialize. */
export type Column =
  | { kind: 'primitives'; values: unknown[] }
  | { kind: 'numbers' | 'dates'; values: Float64Array }
  | { kind: 'strings'; text: string; ends: Uint32Array }
  | { kind: 'arrays'; parts: Column[]; length: number }
  | { kind: 'records'; parts: Column[]; length: number; names: string[] };

const MAX_DEPTH = 2;
const MAX_WIDTH = 200;

/** Strings are cut from copies this long, so that one which is kept does not hold its whole block. */
const GROUP_SIZE = 256;

const MOST_SHAPES = 32;

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

const hasPrototype =
  (prototype: object) =>
  (value: unknown): boolean =>
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === prototype;

function packStrings(values: string[]): Column {
  const ends = new Uint32Array(values.length);
  for (let at = 0, end = 0; at < values.length; at++) ends[at] = end += values[at].length;
  return { kind: 'strings', text: values.join(''), ends };
}

function packParts(parts: unknown[][], depth: number): Column[] | undefined {
  const packed = parts.map((part) => pack(part, depth + 1));
  return packed.includes(undefined) ? undefined : (packed as Column[]);
}

function packArrays(arrays: unknown[][], depth: number): Column | undefined {
  const width = arrays[0].length;
  // A match of a regular expression is an array with more properties, as the first one would show.
  const isUniform = width <= MAX_WIDTH && Object.keys(arrays[0]).length === width;
  if (!isUniform || arrays.some((array) => array.length !== width)) return undefined;
  const parts = packParts(
    arrays[0].map((_, at) => arrays.map((array) => array[at])),
    depth,
  );
  return parts && { kind: 'arrays', parts, length: arrays.length };
}

function packRecords(records: Record<string, unknown>[], depth: number): Column | undefined {
  const names = Object.keys(records[0]);
  if (names.length > MAX_WIDTH) return undefined;
  const columns = names.map(() => Array<unknown>(records.length));
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    let at = 0;
    for (const name in record) {
      if (name !== names[at]) return undefined;
      columns[at++][row] = record[name];
    }
    if (at < names.length) return undefined;
  }
  const parts = packParts(columns, depth);
  return parts && { kind: 'records', parts, length: records.length, names };
}

/** The values as a column, or undefined unless they are plain data of one shape. */
export function pack(values: unknown[], depth = 0): Column | undefined {
  if (values.every((value) => typeof value === 'string')) return packStrings(values);
  if (values.every((value) => typeof value === 'number'))
    return { kind: 'numbers', values: new Float64Array(values) };
  if (values.every(isPrimitive)) return { kind: 'primitives', values };
  if (values.every(hasPrototype(Date.prototype))) {
    return {
      kind: 'dates',
      values: new Float64Array((values as Date[]).map((date) => date.getTime())),
    };
  }
  if (depth === MAX_DEPTH) return undefined;
  if (values.every(hasPrototype(Array.prototype))) return packArrays(values as unknown[][], depth);
  return values.every(hasPrototype(Object.prototype))
    ? packRecords(values as Record<string, unknown>[], depth)
    : undefined;
}

function unpackStrings(text: string, ends: Uint32Array): string[] {
  const strings = Array<string>(ends.length);
  let group = '';
  for (let at = 0, start = 0, groupStart = 0; at < ends.length; start = ends[at++]) {
    if (ends[at] > groupStart + group.length) {
      group = detach(text.slice(start, Math.max(ends[at], start + GROUP_SIZE)));
      groupStart = start;
    }
    strings[at] = group.slice(start - groupStart, ends[at] - groupStart);
  }
  return strings;
}

const makers = new Map<string, RecordMaker>();

function makerFor(names: string[]): RecordMaker {
  const shape = JSON.stringify(names);
  let make = makers.get(shape);
  if (!make) {
    if (makers.size === MOST_SHAPES) makers.clear();
    makers.set(
      shape,
      (make = recordMaker(
        names.map((key, position) => ({ key, position })),
        false,
      )),
    );
  }
  return make;
}

function unpackRows(parts: Column[], length: number, make: (row: unknown[]) => unknown): unknown[] {
  const columns = parts.map(unpack);
  const row = Array<unknown>(columns.length);
  const values = Array<unknown>(length);
  for (let at = 0; at < length; at++) {
    for (let part = 0; part < columns.length; part++) row[part] = columns[part][at];
    values[at] = make(row);
  }
  return values;
}

export function unpack(column: Column): unknown[] {
  switch (column.kind) {
    case 'primitives':
      return column.values;
    case 'numbers':
    case 'dates': {
      const values = Array<unknown>(column.values.length);
      const isDate = column.kind === 'dates';
      for (let at = 0; at < values.length; at++)
        values[at] = isDate ? new Date(column.values[at]) : column.values[at];
      return values;
    }
    case 'strings':
      return unpackStrings(column.text, column.ends);
    case 'arrays':
      return unpackRows(column.parts, column.length, (row) => row.slice());
    case 'records':
      return unpackRows(column.parts, column.length, makerFor(column.names));
  }
}
