import { type Run, workload, type Workload } from '../harness/workload.ts';

type Library = typeof import('iterloom');

interface Row {
  id: number;
  name: string;
  city: string;
  shop: number;
  amount: number;
}

const NATIVE = 'native sort';

function scramble(i: number): number {
  const bits = Math.imul(i + 1, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) >>> 0;
}

/** Through JSON, so that the strings are flat, as those read from a file are. */
const build =
  <T>(make: (i: number) => T) =>
  (size: number): T[] =>
    JSON.parse(JSON.stringify(Array.from({ length: size }, (_, i) => make(i)))) as T[];

const numbers = build((i) => scramble(i) / 1000 - 1e6);
const words = build((i) => `user-${scramble(i).toString(36)}`);
const rows = build((id) => ({
  id,
  name: `user-${scramble(id).toString(36)}`,
  city: `city-${scramble(~id) % 300}`,
  shop: scramble(5 * id) % 10_000,
  amount: scramble(3 * id) / 100,
}));

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function sorting<T>(
  name: string,
  input: (size: number) => T[],
  ours: (library: Library, items: T[]) => T[],
  compare: (a: T, b: T) => number,
  atMost?: number,
): Workload {
  return workload({
    name,
    sizes: [20, 1000, 500_000],
    input,
    contenders: {
      iterloom: async (): Promise<Run<T[]>> => {
        const library = await import('iterloom');
        return (items) => ours(library, items);
      },
      [NATIVE]: () => (items: T[]) => items.slice().sort(compare),
    },
    baselines: [NATIVE],
    targets: atMost ? [{ of: 'iterloom', against: [NATIVE], atMost }] : [],
  });
}

export default [
  sorting(
    'sorted: numbers',
    numbers,
    ({ sorted }, items) => sorted(items),
    (a, b) => a - b,
    0.5,
  ),
  sorting(
    'sorted: integers',
    build((i) => scramble(i) >>> 12),
    ({ sorted }, items) => sorted(items),
    (a, b) => a - b,
    0.5,
  ),
  sorting<Row>(
    'sorted: by a number',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => row.amount }),
    (a, b) => a.amount - b.amount,
    0.5,
  ),
  sorting('sorted: strings', words, ({ sorted }, items) => sorted(items), byText, 1.1),
  sorting<Row>(
    'sorted: by a string',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => row.name }),
    (a, b) => byText(a.name, b.name),
    1.1,
  ),
  sorting<Row>(
    'sorted: by a city, then a descending number',
    rows,
    ({ descending, sorted }, items) =>
      sorted(items, { key: (row) => [row.city, descending(row.amount)] }),
    (a, b) => byText(a.city, b.city) || b.amount - a.amount,
    1.1,
  ),
  sorting<Row>(
    'sorted: by a name, then a number',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => [row.name, row.id] }),
    (a, b) => byText(a.name, b.name) || a.id - b.id,
    1.1,
  ),
  sorting<Row>(
    'sorted: by two numbers, with short runs of ties',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => [row.shop, row.amount] }),
    (a, b) => a.shop - b.shop || a.amount - b.amount,
    1.1,
  ),
  sorting<Row>(
    'sorted: already in order',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => row.id }),
    (a, b) => a.id - b.id,
  ),
  sorting<Row>(
    'sorted: in the opposite order',
    rows,
    ({ sorted }, items) => sorted(items, { key: (row) => -row.id }),
    (a, b) => b.id - a.id,
  ),
];
