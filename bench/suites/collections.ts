import { type Run, type Target, workload } from '../harness/workload.ts';

const LEVEL: Target[] = [{ of: 'iterloom', atMost: 1 }];

const ours = () => import('iterloom/collections');
const mnemonist = () => import('mnemonist');
const immutable = () => import('immutable');
const denque = async () => (await import('denque')).default;

const scramble = (i: number): number => Math.imul(i + 1, 0x9e3779b1) >>> 12;
const build = <T>(size: number, make: (i: number) => T): T[] =>
  Array.from({ length: size }, (_, i) => make(i));
const integers = (size: number): number[] => build(size, scramble);
const words = (size: number): string[] => build(size, (i) => `word-${scramble(i) % 5000}`);
const pairs = (size: number): number[][] => build(size, (i) => [scramble(i) % 500, i % 100]);
const record = (i: number): object => ({
  id: i,
  user: { name: `user-${i % 1000}`, tags: ['new', i % 7] },
  scores: [i % 10, i / 4],
});

interface Queue {
  push(item: number): unknown;
  shift(): number | undefined;
}

/** Keeps a thousand items waiting. */
const stream =
  (make: () => Queue): Run<number[]> =>
  (items) => {
    const queue = make();
    let sum = 0;
    for (let i = 0; i < items.length; i++) {
      queue.push(items[i]);
      if (i >= 1000) sum += queue.shift() as number;
    }
    return sum;
  };

const fillAndDrain =
  (make: () => Queue): Run<number[]> =>
  (items) => {
    const queue = make();
    let sum = 0;
    for (let i = 0; i < items.length; i++) queue.push(items[i]);
    for (let i = 0; i < items.length; i++) sum += queue.shift() as number;
    return sum;
  };

function queues(run: typeof stream): Record<string, () => Promise<Run<number[]>>> {
  return {
    iterloom: () => ours().then(({ Deque }) => run(() => new Deque<number>())),
    denque: () => denque().then((Denque) => run(() => new Denque<number>())),
    mnemonist: () => mnemonist().then(({ LinkedList }) => run(() => new LinkedList<number>())),
  };
}

const lastThousand =
  (make: () => { push(item: number): unknown; toArray(): unknown }): Run<number[]> =>
  (items) => {
    const buffer = make();
    for (let i = 0; i < items.length; i++) buffer.push(items[i]);
    return buffer.toArray();
  };

const heapSort =
  <T>(make: () => { push(item: T): unknown; pop(): T | undefined }): Run<T[]> =>
  (items) => {
    const heap = make();
    for (const item of items) heap.push(item);
    return items.map(() => heap.pop());
  };

interface Job {
  due: number;
}
const byDue = (a: Job, b: Job): number => a.due - b.due;

const grouping =
  (make: () => { get(key: string): number[]; size: number }): Run<string[]> =>
  (items) => {
    const groups = make();
    for (let i = 0; i < items.length; i++) groups.get(items[i]).push(i);
    return groups.size;
  };

const comparing =
  (equal: (a: unknown, b: unknown) => boolean): Run<object[][]> =>
  ([first, second]) =>
    first.filter((item, i) => equal(item, second[i])).length;

interface Sale {
  city: string;
  year: number;
  amount: number;
}
const sales = (size: number): Sale[] => {
  const cities = build(200, (i) => `city-${i}`);
  return build(size, (i) => ({
    city: cities[scramble(i) % 200],
    year: 2000 + (i % 25),
    amount: i % 100,
  }));
};

function sumInNestedMaps(rows: Sale[]): number {
  const byCity = new Map<string, Map<number, { sum: number }>>();
  let groups = 0;
  for (const { city, year, amount } of rows) {
    let byYear = byCity.get(city);
    if (!byYear) byCity.set(city, (byYear = new Map<number, { sum: number }>()));
    const total = byYear.get(year);
    if (total) {
      total.sum += amount;
    } else {
      byYear.set(year, { sum: amount });
      groups++;
    }
  }
  return groups;
}

function sumByJoinedText(rows: Sale[]): number {
  const totals = new Map<string, { sum: number }>();
  for (const { city, year, amount } of rows) {
    const key = `${city}|${year}`;
    const total = totals.get(key);
    if (total) total.sum += amount;
    else totals.set(key, { sum: amount });
  }
  return totals.size;
}

const EQUALITY = {
  iterloom: async () => comparing((await ours()).deepEqual),
  'fast-deep-equal': async () => comparing((await import('fast-deep-equal/es6/index.js')).default),
  'es-toolkit': async () => comparing((await import('es-toolkit')).isEqual),
  'node:util': async () => comparing((await import('node:util')).isDeepStrictEqual),
};

export default [
  workload({
    name: 'Deque: push and shift',
    sizes: [1e6],
    input: integers,
    contenders: queues(stream),
    targets: LEVEL,
  }),
  workload({
    name: 'Deque: fill, then drain',
    sizes: [1e6],
    input: integers,
    contenders: queues(fillAndDrain),
    targets: LEVEL,
  }),
  workload({
    name: 'Deque: keep the last 1,000',
    sizes: [1e6],
    input: integers,
    contenders: {
      iterloom: () =>
        ours().then(({ Deque }) => lastThousand(() => new Deque(null, { maxLength: 1000 }))),
      denque: () =>
        denque().then((Denque) => lastThousand(() => new Denque([], { capacity: 1000 }))),
      mnemonist: () =>
        mnemonist().then(({ CircularBuffer }) =>
          lastThousand(() => new CircularBuffer(Array, 1000)),
        ),
    },
    targets: LEVEL,
  }),
  workload({
    name: 'Heap: numbers',
    sizes: [1e5],
    input: integers,
    contenders: {
      iterloom: () => ours().then(({ Heap }) => heapSort(() => new Heap<number>())),
      mnemonist: () => mnemonist().then(({ Heap }) => heapSort(() => new Heap<number>())),
    },
    targets: LEVEL,
  }),
  workload({
    name: 'Heap: objects with a comparison',
    sizes: [1e5],
    input: (size) => integers(size).map((due) => ({ due })),
    contenders: {
      iterloom: () =>
        ours().then(({ Heap }) => heapSort(() => new Heap<Job>(null, { compare: byDue }))),
      mnemonist: () => mnemonist().then(({ Heap }) => heapSort(() => new Heap<Job>(byDue))),
    },
    targets: LEVEL,
  }),
  workload({
    name: 'Counter: count words, then the top ten',
    sizes: [1e6],
    input: words,
    contenders: {
      iterloom: async () => {
        const { Counter } = await ours();
        return (items) => new Counter(items).mostCommon(10).map(([, count]) => count);
      },
      mnemonist: async () => {
        const { MultiSet } = await mnemonist();
        return (items) =>
          MultiSet.from(items)
            .top(10)
            .map(([, count]) => count);
      },
    },
    targets: LEVEL,
  }),
  workload({
    name: 'DefaultMap: group words',
    sizes: [1e6],
    input: words,
    contenders: {
      iterloom: () => ours().then(({ DefaultMap }) => grouping(() => new DefaultMap(() => []))),
      mnemonist: () =>
        mnemonist().then(({ DefaultMap }) => grouping(() => new DefaultMap(() => []))),
    },
    targets: LEVEL,
  }),
  workload({
    name: 'OrderedMap: a cache of the 2,000 most recent',
    sizes: [1e6],
    input: words,
    contenders: {
      iterloom: async () => {
        const { OrderedMap } = await ours();
        return (items) => {
          const cache = new OrderedMap<string, number>();
          let hits = 0;
          for (const item of items) {
            if (cache.moveToEnd(item)) hits++;
            else if (cache.set(item, 1).size > 2000) cache.popFirst();
          }
          return hits;
        };
      },
      mnemonist: async () => {
        const { LRUMap } = await mnemonist();
        return (items) => {
          const cache = new LRUMap<string, number>(2000);
          let hits = 0;
          for (const item of items) {
            if (cache.get(item)) hits++;
            else cache.set(item, 1);
          }
          return hits;
        };
      },
    },
    targets: LEVEL,
  }),
  workload({
    name: 'ValueMap: count integer pairs',
    sizes: [2e5],
    input: pairs,
    contenders: {
      iterloom: async () => {
        const { ValueMap } = await ours();
        return (items) => {
          const counts = new ValueMap<number[], number>();
          for (const pair of items) counts.set(pair, (counts.get(pair) ?? 0) + 1);
          return counts.size;
        };
      },
      immutable: async () => {
        const { List, Map } = await immutable();
        return (items) =>
          Map<unknown, number>().withMutations((counts) => {
            for (const pair of items) counts.update(List(pair), 0, (count) => count + 1);
          }).size;
      },
    },
    targets: LEVEL,
  }),
  workload({
    name: 'sumBy: a pair as the key',
    sizes: [5e5],
    input: sales,
    contenders: {
      iterloom: async () => {
        const { sumBy } = await import('iterloom');
        return (rows) =>
          sumBy(
            rows,
            (row) => [row.city, row.year],
            (row) => row.amount,
          ).size;
      },
      'nested Maps': () => sumInNestedMaps,
      'joined text': () => sumByJoinedText,
    },
    baselines: ['nested Maps', 'joined text'],
    targets: [{ of: 'iterloom', against: ['nested Maps', 'joined text'], atMost: 1.5 }],
  }),
  workload({
    name: 'ValueSet: nested records',
    sizes: [5e4],
    input: (size) => build(size, (i) => record(i % (size / 2))),
    contenders: {
      iterloom: async () => {
        const { ValueSet } = await ours();
        return (items) => new ValueSet(items).size;
      },
      immutable: async () => {
        const { fromJS, Set } = await immutable();
        return (items) => Set(items.map((item) => fromJS(item))).size;
      },
    },
    targets: LEVEL,
  }),
  workload({
    name: 'deepEqual: nested records',
    sizes: [1e5],
    input: (size) => [build(size, record), build(size, record)],
    contenders: EQUALITY,
    targets: LEVEL,
  }),
  workload({
    name: 'deepEqual: one large document',
    sizes: [1e5],
    input: (size) => [[build(size, record)], [build(size, record)]],
    contenders: EQUALITY,
    targets: LEVEL,
  }),
  workload({
    name: 'deepEqual: integer pairs',
    sizes: [1e6],
    input: (size) => [pairs(size), pairs(size)],
    contenders: EQUALITY,
    targets: LEVEL,
  }),
];
