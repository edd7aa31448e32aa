// The text that the playground prints for a value.
import { inspect } from 'node-inspect-extracted';

const MOST_PREVIEWED = 20;

type Lazy = IterableIterator<unknown> | AsyncIterableIterator<unknown>;

export const isLazy = (value: unknown): value is Lazy =>
  typeof value === 'object' &&
  value !== null &&
  'next' in value &&
  (Symbol.iterator in value || Symbol.asyncIterator in value);

const kindOf = (lazy: Lazy): string =>
  Symbol.asyncIterator in lazy ? 'lazy async iterator' : 'lazy iterator';

/** Names the iterators in a result without reading them, since a later line may need their items. */
function withLazyNamed(value: unknown): unknown {
  if (isLazy(value)) {
    return { [inspect.custom]: () => `[${kindOf(value)}: toArray() gives its items]` };
  }
  const holdsLazy = Array.isArray(value) && value.some(isLazy);
  return holdsLazy ? value.map((item) => (isLazy(item) ? withLazyNamed(item) : item)) : value;
}

export const show = (value: unknown): string =>
  inspect(withLazyNamed(value), { depth: 6, breakLength: 72 });

export const showError = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : show(error);

/** Reads an iterator's first items. */
export async function preview(lazy: Lazy): Promise<string> {
  const items: unknown[] = [];
  for await (const item of lazy) {
    if (items.length === MOST_PREVIEWED) return `${kindOf(lazy)} of ${show(items)} and more`;
    items.push(item);
  }
  return `${kindOf(lazy)} of ${show(items)}`;
}

/** What `console.table` prints. */
export function showTable(data: unknown, columns?: string[]): string {
  if (typeof data !== 'object' || data === null || isLazy(data)) return show(data);
  const entries: [unknown, unknown][] =
    data instanceof Map ? [...data] : Object.entries(data instanceof Set ? [...data] : data);
  const records = entries.map(
    ([, row]) =>
      (typeof row === 'object' && row ? row : { Values: row }) as Record<string, unknown>,
  );
  const names = columns ?? [...new Set(records.flatMap(Object.keys))];
  const rows = [
    ['(index)', ...names],
    ...records.map((record, index) => [
      String(entries[index][0]),
      ...names.map((name) => (name in record ? show(record[name]).replace(/\n\s*/g, ' ') : '')),
    ]),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  const [head, ...body] = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join(' │ '),
  );
  return [head, widths.map((width) => '─'.repeat(width)).join('─┼─'), ...body].join('\n');
}
