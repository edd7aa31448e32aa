import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tick } from '../support/spy.ts';
import { contracts } from './table.ts';
import { resultOf, trial } from './trial.ts';

/** Unusual values, each standing for one of the numbers that sources hold. */
function standIns(withPromise) {
  const pairs = [
    [3, undefined],
    [1, Symbol('done')],
    [4, null],
    [5, NaN],
    [6, false],
    ...(withPromise ? [[9, Promise.resolve(0)]] : []),
  ];
  const numbers = new Map(pairs.map(([number, value]) => [value, number]));
  const values = new Map(pairs);
  const decode = (value) => {
    if (numbers.has(value)) return numbers.get(value);
    if (value instanceof Map || value instanceof Set) return decode([...value]);
    return Array.isArray(value) ? value.map(decode) : value;
  };
  const decodeItem = (value) =>
    Array.isArray(value) ? value.map(decodeItem) : (numbers.get(value) ?? value);
  return {
    decode,
    wrapItems: (items) => items.map((item) => (values.has(item) ? values.get(item) : item)),
    wrapCallback:
      (fn) =>
      (...args) =>
        fn(...args.map(decodeItem)),
  };
}

describe.each(contracts.filter((entry) => trial(entry).sources.length > 0))('$name', (entry) => {
  const { kind, inspects, alwaysAsync } = entry.contract;
  const { startsWithSource } = trial(entry);

  test('async with random stalls equals sync', async () => {
    const expected = await resultOf(entry);
    const delays = fc.infiniteStream(fc.nat(3));
    const modes = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(delays, modes, fc.boolean(), async (stream, isAsync, chained) => {
        const stall = async () => {
          for (let n = stream.next().value; n > 0; n--) await (n === 3 ? tick() : undefined);
        };
        const spyOptions = (i) => ({ isAsync: isAsync[i % 4], stall });
        const setup = { spyOptions, chained: chained && startsWithSource };
        expect(await resultOf(entry, setup)).toEqual(expected);
      }),
      { numRuns: 10 },
    );
  });

  if (!inspects) {
    test('undefined, null, NaN, symbols and promises are ordinary items', async () => {
      for (const isAsync of [false, true]) {
        // A promise that is itself the value would be unwrapped on its way to this test.
        const { decode, ...setup } = standIns(!isAsync && !alwaysAsync && kind !== 'value');
        const actual = await resultOf(entry, { isAsync, ...setup });
        expect(decode(actual)).toEqual(decode(await resultOf(entry)));
      }
    });
  }

  if (kind !== 'value') {
    test('changing a yielded array changes nothing that follows', async () => {
      const seen = new Set();
      const onItem = (item) => {
        if (!Array.isArray(item)) return [item];
        expect(seen.has(item), 'an array was yielded twice').toBe(false);
        const copy = [...item];
        seen.add(item.fill('changed'));
        return [copy];
      };
      expect(await resultOf(entry, {}, { onItem })).toEqual(await resultOf(entry));
    });
  }
});
