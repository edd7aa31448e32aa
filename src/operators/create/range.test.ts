import Decimal from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { count, dateRange, linspace, numericRange, range, seq, take } from 'iterloom';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';

const small = fc.integer({ min: -30, max: 30 });
const steps = fc.integer({ min: -7, max: 7 }).filter(Boolean);
const bounds = fc.tuple(small, small, steps);

function plainRange(start, stop, step) {
  const items = [];
  for (let n = start; step > 0 ? n < stop : n > stop; n += step) items.push(n);
  return items;
}

function pythonSlice(items, start, stop, step = 1) {
  const n = items.length;
  const [least, most] = step > 0 ? [0, n] : [-1, n - 1];
  const place = (i) => Math.max(least, Math.min(most, i < 0 ? i + n : i));
  const [from, to] = step > 0 ? [least, most] : [most, least];
  const ends = [start === undefined ? from : place(start), stop === undefined ? to : place(stop)];
  return plainRange(...ends, step).map((i) => items[i]);
}

describe.each([
  ['integers', (n) => n],
  ['tenths', (n) => n / 10],
  ['49ths', (n) => n / 49],
  ['tiny decimals', (n) => Number(`${n}e-30`)],
  ['huge decimals', (n) => Number(`${n}e30`)],
  ['bigints', (n) => BigInt(n) * 10n ** 20n],
  ['Decimals', (n) => new Decimal(n).div(10)],
  ['Fractions', (n) => new Fraction(n, 3)],
])('a range of %s', (_, scale) => {
  const texts = (items) => [...items].map(String);

  function expectItems(actual, wholes) {
    expect(texts(actual)).toEqual(texts(wholes.map(scale)));
    expect(actual.length).toBe(wholes.length);
    const places = plainRange(-wholes.length - 1, wholes.length + 1, 1);
    const items = [...actual];
    expect(texts(places.map((i) => actual.at(i)))).toEqual(texts(places.map((i) => items.at(i))));
    const probes = plainRange(-32, 33, 1);
    expect(probes.map((n) => actual.indexOf(scale(n)))).toEqual(
      probes.map((n) => wholes.indexOf(n)),
    );
    expect(probes.filter((n) => actual.includes(scale(n)))).toEqual(
      wholes.toSorted((a, b) => a - b),
    );
  }

  test('agrees with its items, also when sliced and reversed', () => {
    const optional = (values) => fc.option(values, { nil: undefined, freq: 2 });
    const slices = fc.tuple(optional(small), optional(small), optional(steps));
    fc.assert(
      fc.property(bounds, slices, (args, slice) => {
        const [actual, wholes] = [range(...args.map(scale)), plainRange(...args)];
        expectItems(actual, wholes);
        expectItems(actual.reversed().slice(...slice), pythonSlice(wholes.toReversed(), ...slice));
      }),
      { numRuns: 40 },
    );
  });

  test('is how count begins', () => {
    expect(texts(take(count(scale(5), scale(-3)), 9))).toEqual(
      texts(plainRange(5, -22, -3).map(scale)),
    );
  });

  test('holds no value of another kind, and refuses a step of 0', () => {
    const items = range(scale(0), scale(5), scale(1));
    for (const value of ['0', null, undefined, NaN, Infinity, {}, new Decimal(NaN)]) {
      expect(items.indexOf(value)).toBe(-1);
    }
    expect(() => range(scale(0), scale(5), scale(0))).toThrow(/^range: step must be other than 0/);
  });
});

test('the steps that trip other libraries', () => {
  expect([...range(0, 10, 0.5)]).toEqual(plainRange(0, 20, 1).map((n) => n / 2));
  expect([...range(0, 1, 1 / 3)]).toEqual([0, 1 / 3, 2 / 3]);
  expect(range(0, 49, 1 / 49).length).toBe(49 * 49);
  expect(range(0, 1, 0.1).includes(0.1 + 0.2)).toBe(false);
  expect([...numericRange(0, 10.5, 0.5)].at(-1)).toBe(10);
  for (let parts = 1; parts < 300; parts++) expect(range(0, 1, 1 / parts).length).toBe(parts);
});

test('stop is left out even where an item rounds to it, and a repeated item is found first', () => {
  const crowded = range(1e15, 1e15 + 1, 0.01);
  const items = [...crowded];
  expect(items.at(-1)).toBe(1e15 + 0.875);
  expect(items.map((item) => crowded.indexOf(item))).toEqual(
    items.map((item) => items.indexOf(item)),
  );
});

test('the defaults are 0 and 1 in the type of the arguments', () => {
  expect([[...range(2.5)], [...range(2n)], [...range(1n, 3n)], [...range(-0, -2, -1)]]).toEqual([
    [0, 1, 2],
    [0n, 1n],
    [1n, 2n],
    [0, -1],
  ]);
  expect([...range(new Decimal('2.5'))].map(String)).toEqual(['0', '1', '2']);
  expect([...range(0, 1, new Fraction(1, 3))].map((x) => x.toFraction())).toEqual([
    '0',
    '1/3',
    '2/3',
  ]);
  expect([[...take(count(), 2)], [...take(count(5n), 2)], [...take(count(0.5, 0), 2)]]).toEqual([
    [0, 1],
    [5n, 6n],
    [0.5, 0.5],
  ]);
});

test('a vast range answers without iterating', () => {
  expect(range(0, 1e12, 0.001).indexOf(123456789012.345)).toBe(123456789012345);
  expect(range(-9e15, 9e15, 3).at(-1)).toBe(9e15 - 3);
  expect(range(0, 1e18, 1e15).length).toBe(1000);
  expect(range(new Decimal(0), new Decimal('1e13'), new Decimal('0.1')).length).toBe(1e14);
  const vast = range(10n ** 30n);
  expect([...vast.slice(-2, Infinity)]).toEqual([10n ** 30n - 2n, 10n ** 30n - 1n]);
  expect(vast.includes(10n ** 29n)).toBe(true);
  expect(() => vast.length).toThrow(RangeError);
  expect(() => vast.indexOf(10n ** 29n)).toThrow(RangeError);
});

test('whole items that no number holds, and too many items, are errors that suggest bigints', () => {
  for (const call of [
    () => range(2 ** 53 - 2, 2 ** 53 + 4),
    () => range(-(2 ** 54), 0, 2 ** 50 + 1),
    () => range(1e20),
    () => range(0, 1, 1e-20),
    () => range(new Decimal('1e20')),
    () => [...take(count(Number.MAX_SAFE_INTEGER), 3)],
  ]) {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(/bigint/);
  }
});

test.each([
  [() => range(), TypeError, 'range: stop'],
  [() => range('1', 2), TypeError, 'range: start'],
  [() => range(0, Infinity), RangeError, 'range: stop'],
  [() => range(0, 1, NaN), RangeError, 'range: step'],
  [() => range(0, 1, null), TypeError, 'range: step'],
  [() => range(0n, 5), TypeError, 'range: stop'],
  [() => range(0, new Decimal(Infinity)), RangeError, 'range: stop'],
  [() => range(new Decimal(0), new Fraction(1)), TypeError, 'range: stop'],
  [() => range(3).at(0.5), RangeError, 'at: index'],
  [() => range(3).slice(0, 1, 0), RangeError, 'slice: step'],
  [() => range(3).slice('1'), TypeError, 'slice: start'],
  [() => count(0n, 1), TypeError, 'count: step'],
  [() => count(NaN), RangeError, 'count: start'],
  [() => linspace(0, 1, -1), RangeError, 'linspace: count'],
  [() => linspace(0, 1, 2, false), TypeError, 'linspace: options'],
])('%s is refused', (call, Kind, start) => {
  expect(call).toThrow(Kind);
  expect(call).toThrow(new RegExp(`^${start} must be`));
});

test('a range feeds a chain again and again', () => {
  for (const items of [range(1000), range(0, 500, 0.5), range(1000).reversed()]) {
    expect(seq(items).toArray()).toEqual(items.toArray());
    expect(seq(items).ilen()).toBe(1000);
  }
  expect(seq(count()).take(1000).sum()).toBe(499500);
});

test('a range prints briefly, and serializes as an array', () => {
  expect(inspect(range(1e12))).toBe('Range(1000000000000) [0, 1, 2, …, 999999999999]');
  expect(inspect(dateRange(new Date(0), new Date(1)))).toBe('Range(1) [1970-01-01T00:00:00.000Z]');
  expect(JSON.stringify(range(3))).toBe('[0,1,2]');
});

test('linspace has the count, the ends and the order asked for', () => {
  const ends = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  fc.assert(
    fc.property(ends, ends, fc.integer({ min: 2, max: 12 }), (start, stop, n) => {
      const spaced = linspace(start, stop, n);
      const items = [...spaced];
      expect([items.length, items[0], items.at(-1)]).toEqual([n, start, stop]);
      expect(
        items.every((x, i) => i === 0 || (start < stop ? x >= items[i - 1] : x <= items[i - 1])),
      ).toBe(true);
      expect(items.map((x) => spaced.indexOf(x))).toEqual(items.map((x) => items.indexOf(x)));
    }),
  );
  expect(linspace(0, 1, 49).at(-1)).toBe(1);
  expect([...linspace(0, 1, 49, { endpoint: false })]).toEqual([...range(0, 1, 1 / 49)]);
});
