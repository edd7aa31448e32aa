import { workload } from '../harness/workload.ts';

async function* integers(size: number): AsyncGenerator<number> {
  for (let n = 0; n < size; n++) yield n;
}

async function total(items: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const item of items) sum += item;
  return sum;
}

const triple = (n: number): number => n * 3;
const isEven = (n: number): boolean => n % 2 === 0;
const lastDigits = (n: number): number => n % 1000;
const add = (a: number, b: number): number => a + b;
const tripleLater = async (n: number): Promise<number> => n * 3;
const concurrency = 8;

type Ints = Iterable<number> | AsyncIterable<number>;

const concurrent = (name: string, sourceOf: (size: number) => Ints) =>
  workload<number>({
    name,
    sizes: [1e5],
    input: (size) => size,
    contenders: {
      'iterloom functions': async () => {
        const { mapConcurrent } = await import('iterloom');
        return (size) => total(mapConcurrent(sourceOf(size), tripleLater, { concurrency }));
      },
      'p-map': async () => {
        const { pMapIterable } = await import('p-map');
        return (size) => total(pMapIterable(sourceOf(size), tripleLater, { concurrency }));
      },
    },
    targets: [{ of: 'iterloom functions', against: ['p-map'], atMost: 1 }],
  });

export default [
  workload<number>({
    name: 'async generator: map, filter, map, reduce',
    sizes: [2e5],
    input: (size) => size,
    contenders: {
      'iterloom chain': async () => {
        const { seq } = await import('iterloom');
        return (size) =>
          seq(integers(size)).map(triple).filter(isEven).map(lastDigits).reduce(add, 0);
      },
      'iterloom chain, mixed': async () => {
        const seq = await (await import('../pipelines/mixed-seq.ts')).mixedSeq();
        return (size) =>
          seq(integers(size)).map(triple).filter(isEven).map(lastDigits).reduce(add, 0);
      },
      'iterloom chain, read by for await': async () => {
        const { seq } = await import('iterloom');
        return (size) => total(seq(integers(size)).map(triple).filter(isEven).map(lastDigits));
      },
      'bare for await': () => async (size) => {
        let sum = 0;
        for await (const n of integers(size)) {
          const tripled = triple(n);
          if (isEven(tripled)) sum += lastDigits(tripled);
        }
        return sum;
      },
      IxJS: async () => {
        const { from, reduce } = await import('ix/asynciterable');
        const { filter, map } = await import('ix/asynciterable/operators');
        return (size) =>
          reduce(from(integers(size)).pipe(map(triple), filter(isEven), map(lastDigits)), {
            callback: add,
            seed: 0,
          });
      },
      'streaming-iterables': async () => {
        const { filter, map, reduce } = await import('streaming-iterables');
        return (size) =>
          reduce(add, 0, map(lastDigits, filter(isEven, map(triple, integers(size)))));
      },
      'iter-ops': async () => {
        const { filter, map, pipe, reduce } = await import('iter-ops');
        return (size) =>
          pipe(integers(size), map(triple), filter(isEven), map(lastDigits), reduce(add, 0)).first;
      },
      'iter-tools': async () => {
        const { asyncFilter, asyncMap, asyncReduce } = await import('iter-tools');
        return (size) =>
          asyncReduce(
            0,
            add,
            asyncMap(lastDigits, asyncFilter(isEven, asyncMap(triple, integers(size)))),
          );
      },
    },
    baselines: ['bare for await'],
    targets: [
      { of: 'iterloom chain, mixed', against: ['bare for await'], atMost: 1.5 },
      { of: 'iterloom chain, mixed', atMost: 1 / 2 },
    ],
  }),
  concurrent('mapConcurrent over an array', (size) => Array.from({ length: size }, (_, n) => n)),
  concurrent('mapConcurrent over an async generator', integers),
];
