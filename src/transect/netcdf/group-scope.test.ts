import { expect, test } from 'vitest';
import { dataset, EAST, valuesOf, variable } from '../../../test/support/datasets.ts';
import { fixture, hdf5File, writeNetcdf4 } from '../../../test/support/netcdf.ts';
import { readNetcdf, selectTransect } from '../index.ts';

test("a group has its parent's coordinates, and all steps of its parent's time", async () => {
  const data = await readNetcdf(fixture('groups'), { group: 'model' });
  expect(Object.keys(data.variables)).toEqual(['T', 'lon', 'lat', 'time']);
  expect(valuesOf(data, 'T')).toEqual([1, 2, 3, 4, NaN, NaN, NaN, NaN]);
  expect(valuesOf(selectTransect(data, [[9, 9]]), 'T')).toEqual([4, NaN]);
  const options = { group: 'model', variables: ['T', 'lat'], select: { time: [1, 0], lon: 1 } };
  const part = await readNetcdf(fixture('groups'), options);
  expect([valuesOf(part, 'T'), valuesOf(part, 'lat')]).toEqual([
    [NaN, NaN, 2, 4],
    [0, 10],
  ]);
});

test('takes what its variables name, from the nearest group or by a path, and nothing else', async () => {
  const one = (value, attrs) => variable({}, [value], attrs);
  const bytes = await hdf5File((file) => {
    const hidden = variable({ x: 3 }, [0, 1, 2], EAST);
    writeNetcdf4(file, dataset({ x: hidden, height: one(1), crs: one(2), other: one(3) }));
    writeNetcdf4(file.create_group('grid'), dataset({ depth: one(4), age: one(5) }));
    const outer = file.create_group('a');
    writeNetcdf4(outer, dataset({ height: one(6) }));
    const attrs = {
      coordinates: 'height /grid/depth ../../grid/age /no/such',
      grid_mapping: 'crs',
    };
    writeNetcdf4(outer.create_group('b'), dataset({ T: variable({ x: 1 }, [7], attrs) }));
  });
  const { variables } = await readNetcdf(bytes, { group: 'a/b' });
  const found = Object.entries(variables).map(([name, { data }]) => [name, data[0]]);
  expect(Object.fromEntries(found)).toEqual({ T: 7, height: 6, depth: 4, age: 5, crs: 2 });
  expect(variables.T.attrs.coordinates).toBe('height depth age /no/such');
});
