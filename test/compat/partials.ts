// A stored partial result of each aggregator, which every later release must open and merge.
import type * as Aggregates from 'iterloom/aggregates';
import type { BuiltPackage } from './built-package.ts';
import { differences } from './stored-data.ts';

export interface StoredPartial {
  partial: Aggregates.PartialResult;
  /** What it gave alone, and merged with itself. */
  results: unknown[];
}

type Library = typeof Aggregates &
  Record<string, (...args: unknown[]) => Aggregates.Aggregator<number, unknown>>;

const ITEMS = Array.from({ length: 300 }, (_, index) => ((index * 37) % 101) / 4);

/** The arguments of the aggregators that need some. */
function argumentsOf(name: string, library: Library): unknown[] {
  const add = (a: number, b: number): number => a + b;
  const known: Partial<Record<string, () => unknown[]>> = {
    quantile: () => [0.25],
    approxQuantile: () => [0.25],
    approxTop: () => [3],
    nLargest: () => [3],
    nSmallest: () => [3],
    lag: () => [Number, 2],
    where: () => [(item: number) => item > 5, library.count()],
    reduce: () => [add, () => 0, { merge: add }],
  };
  return known[name]?.() ?? [];
}

const specOf = (name: string, library: Library): Aggregates.Aggregator<number, unknown> =>
  library[name](...argumentsOf(name, library));

function resultsOf(name: string, partial: Aggregates.PartialResult, library: Library): unknown[] {
  const spec = specOf(name, library);
  return [partial, library.mergePartials([partial, partial], spec)].map((one) =>
    library.finishPartial(one, spec),
  );
}

export async function partialsOf(built: BuiltPackage): Promise<Record<string, StoredPartial>> {
  const library = (await built.load('iterloom/aggregates')) as Library;
  const names = Object.keys(library).filter((name) => !name.includes('Partial'));
  return Object.fromEntries(
    names.map((name) => {
      const partial = library.aggregatePartial(ITEMS, specOf(name, library));
      return [name, { partial, results: resultsOf(name, partial, library) }];
    }),
  );
}

export async function partialErrors(
  stored: Record<string, StoredPartial>,
  built: BuiltPackage,
): Promise<string[]> {
  const library = (await built.load('iterloom/aggregates')) as Library;
  return Object.entries(stored).flatMap(([name, { partial, results }]) =>
    differences(results, resultsOf(name, partial, library), name),
  );
}
