import fc from 'fast-check';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { RollingAverage } from './rolling-average.ts';

test('is the mean of the last numbers since it was cleared', () => {
  const steps = fc.array(fc.option(fc.integer(), { freq: 20 }), { size: 'medium' });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), steps, (n, steps) => {
      const rolling = new RollingAverage(n);
      let list = [];
      for (const value of steps) {
        rolling[value === null ? 'clear' : 'add'](value);
        list = value === null ? [] : [...list, value].slice(-n);
        const mean = list.length > 0 ? list.reduce((a, b) => a + b) / list.length : undefined;
        assert.deepEqual(
          [rolling.average, rolling.clone().average, ...rolling],
          [mean, mean, ...list],
        );
      }
    }),
  );
});

test('a huge number leaves nothing behind', () => {
  const rolling = new RollingAverage(2).add(1.7e308).add(1.7e308).add(0.25).add(0.5);
  expect([rolling.average, inspect(rolling)]).toEqual([0.375, 'RollingAverage(2) [ 0.25, 0.5 ]']);
});

test('refuses bad arguments', () => {
  expect(() => new RollingAverage(0)).toThrow(RangeError);
  expect(() => new RollingAverage().add(NaN)).toThrow('value must be a finite number, got NaN');
});
