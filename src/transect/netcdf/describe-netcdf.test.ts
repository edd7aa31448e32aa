import { expect, test } from 'vitest';
import { dataset, variable } from '../../../test/support/datasets.ts';
import { fixture, hdf5File, netcdf4File } from '../../../test/support/netcdf.ts';
import { describeNetcdf } from '../index.ts';

test('gives groups and their dimensions', async () => {
  const dimensions = { lon: 2, lat: 2, time: 2 };
  expect(await describeNetcdf(fixture('groups'))).toEqual({
    format: 'NetCDF-4',
    dimensions,
    unlimited: ['time'],
    variables: {
      lon: { dims: ['lon'], shape: [2], type: 'float64', attrs: { units: 'degrees_east' } },
      lat: { dims: ['lat'], shape: [2], type: 'float64', attrs: { units: 'degrees_north' } },
      time: { dims: ['time'], shape: [2], type: 'float64', attrs: {} },
    },
    attrs: {},
    groups: {
      model: {
        dimensions,
        unlimited: ['time'],
        variables: {
          T: { dims: ['time', 'lat', 'lon'], shape: [2, 2, 2], type: 'float32', attrs: {} },
        },
        attrs: {},
        groups: {},
      },
    },
  });
});

test('gives types and attributes as they are stored', async () => {
  expect((await describeNetcdf(fixture('valid_range'))).variables.p).toMatchObject({
    type: 'int16',
    attrs: { scale_factor: 0.01, valid_min: -200 },
  });
  expect(await describeNetcdf(fixture('wrf_time'))).toMatchObject({
    dimensions: { Time: 3 },
    unlimited: ['Time'],
  });
  expect((await describeNetcdf(fixture('cdf5'))).format).toBe('64-bit data');
  const others = dataset({
    id: variable({ n: 1 }, ['a']),
    big: variable({ n: 1 }, BigUint64Array.of(1n)),
  });
  expect((await describeNetcdf(await netcdf4File(others))).variables).toMatchObject({
    id: { dims: ['n'], type: 'string' },
    big: { type: 'uint64' },
  });
});

test('refuses groups that contain themselves', async () => {
  const bytes = await hdf5File((file) => {
    file.create_group('a');
    file.create_hard_link('/a', '/a/again');
  });
  await expect(describeNetcdf(bytes)).rejects.toThrow('groups contain themselves');
});
