import * as library from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf } from '../support/spy.ts';
import { contracts, table } from './table.ts';
import { trial } from './trial.ts';

test('every export is in the contract table, and nothing else is', () => {
  expect(Object.keys(table).sort()).toEqual(Object.keys(library).sort());
});

test('every function that starts with a source is a method of both chains', () => {
  const chains = [library.seq([]), library.seq(asyncOf([]))];
  const missing = contracts
    .filter((entry) => trial(entry).startsWithSource)
    .filter(({ name }) => !chains.every((c) => Object.hasOwn(Object.getPrototypeOf(c), name)));
  expect(missing.map(({ name }) => name)).toEqual([]);
});
