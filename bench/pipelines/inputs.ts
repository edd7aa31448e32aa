/** Scrambled but repeatable, so that branches are as hard to predict as with real data. */
const scramble = (i: number): number => Math.imul(i + 1, 0x9e3779b1) >>> 12;

const CITIES = ['Lyon', 'Porto', 'Ghent', 'Turin', 'Malmö', 'Graz', 'Leeds', 'Split'];

export interface Order {
  id: number;
  city: string;
  price: number;
  quantity: number;
}

const build = <T>(size: number, make: (i: number) => T): T[] =>
  Array.from({ length: size }, (_, i) => make(i));

export const INPUTS = {
  integers: (size: number): number[] => build(size, (i) => i),
  repeats: (size: number): number[] => build(size, (i) => scramble(i) % Math.ceil(size / 10)),
  count: (size: number): number => size,
  set: (size: number): Set<number> => new Set(build(size, (i) => i)),
  words: (size: number): string[] => build(size, (i) => `${CITIES[scramble(i) % 8]}-${i % 1000}`),
  orders: (size: number): Order[] =>
    build(size, (id) => ({
      id,
      city: CITIES[scramble(id) % 8],
      price: scramble(id) % 500,
      quantity: id % 7,
    })),
  rows: (size: number): number[][] => build(Math.ceil(size / 4), (i) => [i, i + 1, i + 2, i + 3]),
};

/** What a contender may implement. Each library's file has those that it has the operators for. */
export interface Pipelines {
  integers?(items: number[]): unknown;
  objects?(orders: Order[]): unknown;
  strings?(words: string[]): unknown;
  flatMap?(rows: number[][]): unknown;
  range?(size: number): unknown;
  set?(items: Set<number>): unknown;
  chunked?(items: number[]): unknown;
  slidingWindow?(items: number[]): unknown;
  zip?(items: number[]): unknown;
  groupBy?(orders: Order[]): unknown;
  unique?(items: number[]): unknown;
}
