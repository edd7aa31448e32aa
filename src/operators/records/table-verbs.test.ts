import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as agg from '../../aggregates/index.ts';
import { encodeCsv } from '../../formats/index.ts';
import * as lib from '../../index.ts';

const { aggregate, asofJoin, floorDate, pivot, scanBy, summarize, unpivot } = lib;

const check = (...args) => fc.assert(fc.property(...args), { seed: 28, numRuns: 400 });

const sales = fc.array(
  fc.record({
    city: fc.constantFrom('a', 'b', null),
    year: fc.integer({ min: 2020, max: 2022 }),
    units: fc.option(fc.nat(9), { nil: undefined }),
  }),
);
const units = (sale) => sale.units;
const skip = { nullish: 'skip' };

const OF_VALUES = [
  ...[
    'sum',
    'mean',
    'min',
    'max',
    'first',
    'last',
    'distinct',
    'approxDistinct',
    'toArray',
    'variance',
    'standardDeviation',
  ].map((name) => [name, [], []]),
  ['quantile', [0.5], []],
  ['approxQuantile', [0.5], []],
  ['approxTop', [2], []],
  ['lag', [], [1]],
];

test.each(OF_VALUES)(
  "%s with nullish: 'skip' sees just the values that are there",
  (name, before, after) => {
    check(sales, (items) => {
      const present = items.filter((sale) => sale.units !== undefined);
      const plain = agg[name](...before, units, ...after, { default: undefined });
      expect(aggregate(items, agg[name](...before, units, ...after, skip))).toEqual(
        aggregate(present, plain),
      );
    });
  },
);

test.each([
  agg.mean(units),
  agg.max(units),
  agg.where(Boolean, agg.sum(units)),
  agg.nLargest(1, { key: units }),
])(
  'a missing value in $name is reported with its field, its place and the option',
  (aggregator) => {
    expect(() => aggregate([{ units: 1 }, {}], { total: aggregator })).toThrow(
      /spec\.total got undefined for the item at index 1.*nullish: 'skip'/,
    );
  },
);

test('the new aggregators agree with sorting and slicing, also when merged', () => {
  const spec = {
    top: agg.nLargest(3, { key: units, ...skip }),
    low: agg.nSmallest(2, { key: units, nullish: 'last' }),
    before: agg.lag(units, 2),
    late: agg.where((sale) => sale.year > 2020, agg.count()),
  };
  check(sales, sales, (a, b) => {
    const items = [...a, ...b];
    const expected = {
      top: items
        .filter((sale) => sale.units !== undefined)
        .sort((x, y) => y.units - x.units)
        .slice(0, 3),
      low: items.toSorted((x, y) => (x.units ?? 10) - (y.units ?? 10)).slice(0, 2),
      before: items.at(-3)?.units,
      late: items.filter((sale) => sale.year > 2020).length,
    };
    const parts = [a, b].map((part) =>
      JSON.parse(JSON.stringify(agg.aggregatePartial(part, spec))),
    );
    expect(aggregate(items, spec)).toEqual(expected);
    expect(agg.finishPartial(agg.mergePartials(parts, spec), spec)).toEqual(expected);
  });
});

test('summarize gives a row for each group, or for each run', () => {
  const by = ({ city, year }) =>
    year % 2 ? { city, at: new Date(year) } : { at: new Date(0), city };
  const same = (a, b) => a.city === b.city && +by(a).at === +by(b).at;
  const rowOf = (group) => ({ ...by(group[0]), all: group });
  check(sales, (items) => {
    const firsts = items.filter((sale, at) => items.findIndex((other) => same(sale, other)) === at);
    const runs = [...lib.splitWhen(items, (a, b) => !same(a, b))].filter((run) => run.length > 0);
    const spec = { all: agg.toArray() };
    expect([...summarize(items, by, spec)]).toEqual(
      firsts.map((first) => rowOf(items.filter((sale) => same(sale, first)))),
    );
    expect([...summarize(items, by, spec, { sorted: true })]).toEqual(runs.map(rowOf));
  });
  expect(() => [...summarize([1], (n) => ({ n }), { n: agg.count() })]).toThrow('both by and spec');
  expect(() => [...summarize([1], (n) => n, { n: agg.count() })]).toThrow('a record of fields');
});

test('scanBy gives what aggregating each prefix gives, and its results stay as they were', () => {
  const spec = {
    all: agg.where(Boolean, agg.toArray()),
    top: agg.approxTop(2, units),
    pushed: agg.reduce((list, sale) => (list.push(sale.year), list), []),
    before: agg.lag(units),
  };
  check(sales, (items) => {
    const soFar = (sale, at) => items.slice(0, at + 1).filter(({ city }) => city === sale.city);
    expect([...scanBy(items, (sale) => sale.city, spec)]).toEqual(
      items.map((sale, at) => [sale, aggregate(soFar(sale, at), spec)]),
    );
  });
});

test('unpivot undoes pivot', () => {
  check(sales, (items) => {
    const columns = [...new Set(items.map(({ year }) => String(year)))];
    const wide = pivot(items, {
      row: ({ city }) => ({ city }),
      column: (sale) => sale.year,
      value: agg.count(),
    });
    const long = [...unpivot(wide, { columns, name: 'year', value: 'n' })];
    const counts = [
      ...summarize(items, ({ city, year }) => ({ city, year: String(year) }), { n: agg.count() }),
    ];
    expect(new Set(long.filter(({ n }) => n !== undefined))).toEqual(new Set(counts));
    expect(long).toHaveLength(new Set(items.map(({ city }) => city)).size * columns.length);
  });
});

test("a pivot is written with its row's fields first, and any name is a column", () => {
  const table = (columns) =>
    pivot(columns, { row: () => ({ city: 'Oslo' }), column: (name) => name, value: agg.count() });
  expect(Buffer.concat([...encodeCsv(table([2024, '__proto__']))]).toString()).toBe(
    'city,2024,__proto__\nOslo,1,1\n',
  );
  expect(() => [...table(['city'])]).toThrow('both row and column');
});

const events = fc
  .array(fc.record({ at: fc.nat(20), group: fc.nat(2) }))
  .map((items) => items.sort((a, b) => a.at - b.at).map((item, id) => ({ ...item, id })));

test('asofJoin agrees with a search of the whole right side', () => {
  const directions = fc.constantFrom('backward', 'forward', 'nearest');
  check(
    events,
    events,
    directions,
    fc.option(fc.nat(5), { nil: undefined }),
    (left, right, direction, tolerance) => {
      const expected = left.map((item) => {
        const near = right.filter(
          ({ at, group }) =>
            group === item.group && Math.abs(at - item.at) <= (tolerance ?? Infinity),
        );
        const backward = near.findLast(({ at }) => at <= item.at);
        const forward = near.find(({ at }) => at >= item.at);
        const isCloser = forward && (!backward || forward.at - item.at < item.at - backward.at);
        return [item, { backward, forward, nearest: isCloser ? forward : backward }[direction]];
      });
      const options = {
        key: ({ at }) => new Date(at),
        by: ({ group }) => group,
        direction,
        tolerance,
      };
      expect([...asofJoin(left, right, options)]).toEqual(expected);
    },
  );
  expect(() => [...asofJoin([5], [1, 9, 3], { key: (n) => n })]).toThrow('right is not sorted');
  expect(() => [...asofJoin([5, 4], [], { key: (n) => n })]).toThrow('left is not sorted');
});

test.each(['innerJoin', 'leftJoin', 'fullJoin', 'semiJoin', 'antiJoin'])(
  '%s matches the same, sorted or hashed',
  (name) => {
    const scalar = fc.constantFrom(
      0,
      -0,
      1,
      1n,
      2 ** 53,
      2n ** 53n,
      2n ** 53n + 1n,
      null,
      undefined,
    );
    const sides = (keys) => fc.tuple(fc.array(keys), fc.array(keys));
    check(
      fc.oneof(sides(scalar), sides(fc.tuple(scalar, scalar))),
      fc.boolean(),
      (keys, matchNullish) => {
        const options = { key: (item) => item.key, nullish: 'first', matchNullish };
        const [left, right] = keys.map((side) =>
          lib.sorted(
            side.map((key, id) => ({ key, id })),
            options,
          ),
        );
        const ids = (sorted) =>
          [...lib[name](left, right, { ...options, sorted })]
            .map((one) =>
              [one]
                .flat()
                .map((item) => item?.id)
                .join(),
            )
            .sort();
        expect(ids(true)).toEqual(ids(false));
      },
    );
  },
);

test('a missing key matches nothing with matchNullish: false', () => {
  const keys = [null, [1, undefined], 1n];
  expect([
    ...lib.innerJoin(keys, [...keys, 1], { key: (key) => key, matchNullish: false }),
  ]).toEqual([
    [1n, 1n],
    [1n, 1],
  ]);
});

test.each([
  ['2025-11-02T06:30Z', { hours: 1 }, 'America/New_York', '2025-11-02T06:00Z'],
  ['2025-11-02T06:30Z', { hours: 2 }, 'America/New_York', '2025-11-02T04:00Z'],
  ['2025-03-09T07:30Z', { hours: 2 }, 'America/New_York', '2025-03-09T07:00Z'],
  ['2018-11-04T15:00Z', { days: 1 }, 'America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['2025-11-02T12:00Z', { days: 1 }, 'America/Havana', '2025-11-02T04:00Z'],
  ['2025-01-01T00:00Z', { hours: 1 }, 'Asia/Kathmandu', '2024-12-31T23:15Z'],
  ['2025-03-30T12:00Z', { weeks: 1 }, 'Europe/Oslo', '2025-03-23T23:00Z'],
  ['1969-08-31T12:00Z', { months: 3 }, 'UTC', '1969-07-01T00:00Z'],
  ['2025-06-01T00:00Z', { years: 10 }, 'Asia/Tokyo', '2019-12-31T15:00Z'],
])('%s in steps of %j in %s starts at %s', (date, step, timeZone, start) => {
  expect(floorDate(new Date(date), step, { timeZone })).toEqual(new Date(start));
});

test('a day starts where Intl says that the date changes', () => {
  const zones = fc.constantFrom(
    'America/Santiago',
    'Asia/Beirut',
    'Australia/Lord_Howe',
    'Pacific/Apia',
  );
  check(zones, fc.integer({ min: 1.3e12, max: 1.7e12 }), (timeZone, time) => {
    const dayOf = (instant) => new Date(instant).toLocaleDateString('en', { timeZone });
    const start = floorDate(new Date(time), { days: 1 }, { timeZone }).getTime();
    expect([dayOf(start) === dayOf(time), dayOf(start - 1) === dayOf(time)]).toEqual([true, false]);
  });
});

test.each([{}, { day: 1 }, { days: 0 }, { days: 1, hours: 2 }, 'day'])(
  'floorDate refuses the step %j',
  (step) => {
    expect(() => floorDate(new Date(), step)).toThrow('floorDate: ');
  },
);
