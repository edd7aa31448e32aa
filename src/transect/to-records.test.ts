import { expect, test } from 'vitest';
import { dataset, variable } from '../../test/support/datasets.ts';
import { selectTransect, toRecords } from './index.ts';

const data = dataset({
  time: variable({}, [1.5], { units: 'days since 2000-01-01' }),
  x: variable({ x: 2 }, [0, 10]),
  station: variable({ x: 2, length: 3 }, new TextEncoder().encode('ab\0cde'), {
    _Encoding: 'utf-8',
  }),
  T: variable({ level: 2, x: 2 }, [1, 2, NaN, 4], { coordinates: 'station absent' }),
  ps: variable({ x: 2 }, [7, 8]),
  other: variable({ y: 1 }, [0]),
});

test('each value has its coordinates, and smaller variables repeat', () => {
  const time = '2000-01-02T12:00:00';
  expect([...toRecords(data, ['ps', 'T'])]).toEqual([
    { time, level: 0, x: 0, station: 'ab', ps: 7, T: 1 },
    { time, level: 0, x: 10, station: 'cde', ps: 8, T: 2 },
    { time, level: 1, x: 0, station: 'ab', ps: 7, T: NaN },
    { time, level: 1, x: 10, station: 'cde', ps: 8, T: 4 },
  ]);
});

test("a cut's records have their distance", () => {
  const cut = selectTransect(data, [[0], [5]], { coords: ['x'], method: 'linear' });
  expect([...toRecords(cut, 'ps')][1]).toMatchObject({ transect_cell_distance: 5, x: 5, ps: 7.5 });
});

test.for([
  [[], 'names must be one name or more'],
  [['U'], 'there is no variable "U"'],
  [['station'], '"station" is text'],
  [['T', 'other'], '"other" has "y", which "T" lacks'],
])('refuses %j at the call', ([names, message]) => {
  expect(() => toRecords(data, names)).toThrow(message);
});
