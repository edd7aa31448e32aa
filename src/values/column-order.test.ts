import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { orderedKeys, orderKeeper } from './column-order.ts';

const recordOf = (...names) => orderKeeper(names)(Object.fromEntries(names.map((n) => [n, 1])));
const header = (record) => orderedKeys(record).join();

test('only a table with a name that objects move needs a keeper', () => {
  expect(orderKeeper(['a', '01', '-1', '1.5', '4294967295'])).toBeUndefined();
  expect(header(recordOf('a', '4294967294', '0'))).toBe('a,4294967294,0');
});

test('a record keeps its own order among tables with the same names', () => {
  const orders = ['b,2020,2019', '2019,b,2020', '2019,2020,b'];
  expect(orders.map((order) => recordOf(...order.split(','))).map(header)).toEqual(orders);
});

test('a copy follows the most similar table, and of equals the latest', () => {
  recordOf('1991', 'land', 'note', '1990');
  const record = recordOf('land', '1991', '1990', 'note');
  recordOf('1990', 'land');
  expect(header({ ...record })).toBe('land,1991,1990,note');
  expect(header({ id: 1, ...record, 1992: 1, sum: 1 })).toBe('id,land,1991,1990,1992,note,sum');
  expect(header({ note: 1, land: 1, 1991: 1 })).toBe('note,land,1991');
  expect(header({ other: 1, 1990: 1, 1991: 1 })).toBe('1990,1991,other');
});

test('other code sees a plain object', () => {
  const [record, plain] = [recordOf('c', '7'), { c: 1, 7: 1 }];
  deepStrictEqual(record, plain);
  deepStrictEqual(structuredClone(record), structuredClone(plain));
  expect(Reflect.ownKeys(record)).toEqual(Reflect.ownKeys(plain));
  expect(inspect(record, { showHidden: true })).toBe(inspect(plain));
});
