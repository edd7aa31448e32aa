// Runs an operator's example, and records the order in which items go in and come out.
import { inspect, isDeepStrictEqual } from 'node:util';
import { examplesIn } from '../markdown.ts';
import { type Export, ROOT_ENTRY } from './find-exports.ts';
import { firstCall, library } from './first-call.ts';

/** A value, or an array of them. Values that equal the same input item share a `colour`. */
export type Shape = { text: string; colour?: number } | Shape[];

export interface Row {
  label: string;
  isOutput: boolean;
  items: { shape: Shape; column: number; isUnread?: boolean }[];
}

export interface Picture {
  /** The columns are moments in time, not just positions. */
  isTimed: boolean;
  rows: Row[];
}

const PICTURED = 'group window select combine transform unique augment records'.split(' ');
const MOST_ITEMS = 12;

const isIterable = (value: unknown): value is Iterable<unknown> => Symbol.iterator in Object(value);
const isIterator = (value: unknown): value is IterableIterator<unknown> =>
  isIterable(value) && 'next' in Object(value);

/** An example may be there to show an error, and a picture cannot show that. */
function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

function* limited<T>(items: Iterable<T>): Generator<T> {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count > MOST_ITEMS) return;
  }
}

/** The streams of items in a result: itself, its branches or its buckets. */
function* outputsOf(result: unknown): Generator<[string, Iterable<unknown>]> {
  if (Array.isArray(result) && result.every(isIterator)) {
    for (const [index, branch] of result.entries()) yield [`out ${index + 1}`, branch];
  } else if (isIterable(result)) {
    yield ['out', result];
  } else {
    const buckets = Object(result) as Partial<Map<unknown, Iterable<unknown>>>;
    for (const key of buckets.keys?.() ?? []) yield [inspect(key), buckets.get?.(key) ?? []];
  }
}

interface Event {
  label: string;
  isOutput: boolean;
  value: unknown;
}

/** Calls the operator and reads its result. The arguments in `watched` report what is read. */
function trace(name: string, args: unknown[], watched: Map<number, string>): Event[] {
  const events: Event[] = [];
  function* watch(items: Iterable<unknown>, label: string): Generator<unknown> {
    for (const value of items) {
      events.push({ label, isOutput: false, value });
      yield value;
    }
  }
  const result = library[name](
    ...args.map((arg, index) => {
      const label = watched.get(index);
      return label ? watch(arg as Iterable<unknown>, label) : arg;
    }),
  );
  for (const [label, items] of outputsOf(result)) {
    for (const item of limited(items)) {
      events.push({ label, isOutput: true, value: isIterator(item) ? [...limited(item)] : item });
    }
  }
  return events;
}

/** The timed events, unless the operator needs an array or treats one differently. */
function timedTrace(
  name: string,
  args: unknown[],
  sources: Map<number, string>,
  expected: Event[],
): Event[] | undefined {
  if (sources.size === 0) return undefined;
  const events = attempt(() => trace(name, args, sources));
  const outputs = events?.filter(({ isOutput }) => isOutput);
  return isDeepStrictEqual(outputs, expected) ? events : undefined;
}

function shapeMaker(): (value: unknown, isOutput: boolean) => Shape {
  const colours = new Map<string, number>();
  return function shapeOf(value, isOutput): Shape {
    if (Array.isArray(value)) return value.map((part) => shapeOf(part, isOutput));
    const text = inspect(value, { breakLength: Infinity });
    if (!isOutput && !colours.has(text)) colours.set(text, colours.size);
    return { text, colour: colours.get(text) };
  };
}

function layOut(inputs: Map<string, unknown[]>, events: Event[], isTimed: boolean): Picture {
  const shapeOf = shapeMaker();
  const rows = new Map<string, Row>();
  for (const [label, values] of inputs) {
    const items = values.map((value, column) => ({ shape: shapeOf(value, false), column }));
    rows.set(label, { label, isOutput: false, items });
  }
  const counts = new Map<string, number>();
  let now = 0;
  let wasOutput = false;
  for (const { label, isOutput, value } of events) {
    const row = rows.get(label) ?? { label, isOutput, items: [] };
    rows.set(label, row);
    const index = counts.get(label) ?? 0;
    counts.set(label, index + 1);
    // An output stands under the read that led to it, and the next read starts a new column.
    if (row.items[index - 1]?.column === now || (wasOutput && !isOutput)) now++;
    wasOutput = isOutput;
    row.items[index] = { shape: shapeOf(value, isOutput), column: isTimed ? now : index };
  }
  for (const { label, items } of isTimed ? rows.values() : []) {
    items.slice(counts.get(label) ?? 0).forEach((item, index) => {
      Object.assign(item, { column: now + 1 + index, isUnread: true });
    });
  }
  return { isTimed, rows: [...rows.values()] };
}

/** The arguments with arrays for iterators, unless a source is async, endless or failing. */
function replayable(call: unknown[]): unknown[] | undefined {
  if (call.some((arg) => Symbol.asyncIterator in Object(arg))) return undefined;
  const args = attempt(() => call.map((arg) => (isIterator(arg) ? [...limited(arg)] : arg)));
  return args?.some((arg) => Array.isArray(arg) && arg.length > MOST_ITEMS) ? undefined : args;
}

export async function pictureOf(one: Export): Promise<Picture | undefined> {
  if (one.entry !== ROOT_ENTRY || one.kind !== 'function' || !PICTURED.includes(one.group)) return;
  const call = await firstCall(one.declaredName, one.doc.examples.flatMap(examplesIn)[0]);
  const args = call && replayable(call);
  if (!args) return;

  const positions = [...args.keys()].filter(
    (at) => isIterable(args[at]) && (at === 0 || one.isVariadic || typeof args[at] !== 'string'),
  );
  const sources = new Map(
    positions.map((at, index) => [at, positions.length > 1 ? `in ${index + 1}` : 'in']),
  );
  const outputs = attempt(() => trace(one.name, args, new Map()));
  if (!outputs?.length) return;
  const timed = isIterable(args[0]) && timedTrace(one.name, args, sources, outputs);
  const itemsAt = (at: number): unknown[] => [...(args[at] as Iterable<unknown>)];
  const inputs = new Map(
    isIterable(args[0]) ? [...sources].map(([at, label]) => [label, itemsAt(at)]) : [['in', args]],
  );
  const picture = layOut(inputs, timed || outputs, Boolean(timed));
  for (const { items } of picture.rows) {
    if (items.length > MOST_ITEMS) items[MOST_ITEMS].shape = { text: '…' };
  }
  return picture;
}
