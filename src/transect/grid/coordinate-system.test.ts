import { describe, expect, test } from 'vitest';
import {
  closeTo,
  dataset,
  EAST,
  NORTH,
  valuesOf,
  variable,
} from '../../../test/support/datasets.ts';
import { fixture } from '../../../test/support/netcdf.ts';
import { estimateResolution, GridIndex, readNetcdf, selectTransect } from '../index.ts';

const list = (attrs, values = [10, 20]) => variable({ n: 2 }, values, attrs);

test.for([
  [{ lat: 'degrees', lon: 'degrees' }, 'lon lat'],
  [{ a: 'degrees latitude', b: 'Degrees_Longitude' }, 'b a'],
  [{ nav_lat: 'deg', nav_lon: 'decimal degrees' }, 'nav_lon nav_lat'],
  [{ a: '°N', b: 'degrees (east)' }, 'b a'],
  [{ y: 'degree', x: 'degree' }, 'x y'],
  [{ rlon: 'degrees', rlat: 'degrees' }, undefined],
  [{ lon: '', lat: '' }, undefined],
  [{ lon: 'km', lat: 'km' }, undefined],
  [{ a: 'degrees_C', b: 'degC' }, undefined],
])('the units %j are geographic as %s', ([units, expected]) => {
  const variables = Object.entries(units).map(([name, text]) => [name, list({ units: text })]);
  const index = new GridIndex(dataset(Object.fromEntries(variables)), {
    coords: Object.keys(units),
  });
  expect(index.geographic ? index.coords.join(' ') : undefined).toBe(expected);
});

describe('radians without units', () => {
  const coords = ['lonCell', 'latCell'];
  const path = [
    [0, 0],
    [90, 0],
    [-90, 0],
  ];

  test.for([{}, { coords }, { coords, geographic: true }, { pointUnits: 'degrees' }])(
    'are refused with %j',
    async (options) => {
      const data = await readNetcdf(fixture('mpas_radians'));
      expect(() => selectTransect(data, path, options)).toThrow(
        "look like radians; pass gridUnits: 'radians'",
      );
    },
  );

  test('are read with gridUnits, and take degrees with pointUnits', async () => {
    const data = await readNetcdf(fixture('mpas_radians'));
    const cut = selectTransect(data, path, { gridUnits: 'radians', pointUnits: 'degrees' });
    expect(valuesOf(cut, 'T')).toEqual([1, 2, 4]);
    expect(valuesOf(cut, 'transect_cell_haversine')[1]).toBeCloseTo(10_007.5, 1);
    const index = new GridIndex(data, { coords, gridUnits: 'radians' });
    expect(valuesOf(selectTransect(data, [[3, 0]], { index }), 'T')).toEqual([3]);
    expect(
      valuesOf(selectTransect(data, path, { index, pointUnits: 'degrees', method: 'linear' }), 'T'),
    ).toEqual([1, 2, 4]);
    expect(() => selectTransect(data, path, { index })).toThrow(
      "for degrees pass pointUnits: 'degrees'",
    );
    expect(estimateResolution(data, { coords, geographic: false })).toBeCloseTo(Math.PI / 2);
  });
});

describe('true longitudes and latitudes', () => {
  const pole = {
    grid_mapping_name: 'rotated_latitude_longitude',
    grid_north_pole_longitude: -162,
    grid_north_pole_latitude: 39.25,
  };
  const rotated = {
    rlon: variable({ rlon: 3 }, [-40, 0, 40], {
      units: 'degrees',
      standard_name: 'grid_longitude',
    }),
    rlat: variable({ rlat: 3 }, [-40, 0, 40], { units: 'degrees', standard_name: 'grid_latitude' }),
    T: variable({ rlat: 3, rlon: 3 }, (i) => i, { grid_mapping: 'crs' }),
  };
  const options = { coords: ['rlon', 'rlat'], pointUnits: 'degrees', method: 'linear' };

  test('are turned about a rotated pole', () => {
    const data = dataset({ ...rotated, crs: variable({}, [0], pole) });
    // The grid's origin, a point north of it, and a corner of the EURO-CORDEX domain.
    const points = [
      [18, 50.75],
      [18, 60.75],
      [-10.06, 21.99],
    ];
    for (const cut of [
      selectTransect(data, points, options),
      selectTransect(data, points, { method: 'linear' }),
    ]) {
      expect(valuesOf(cut, 'rlon')).toEqual(closeTo([0, 0, -28.375], 1));
      expect(valuesOf(cut, 'rlat')).toEqual(closeTo([0, 10, -23.375], 1));
      expect(valuesOf(cut, 'transect_cell_haversine')[1]).toBeCloseTo(1111.95, 2);
    }
  });

  test("on a projected grid are looked up in the grid's own", () => {
    const data = dataset({
      x: list({ units: 'm' }, [0, 9e5]),
      y: list({ units: 'm' }),
      lon: list(EAST),
      lat: list(NORTH),
    });
    const cut = selectTransect(data, [[19, 19]], { coords: ['x', 'y'], pointUnits: 'degrees' });
    expect(valuesOf(cut, 'x')).toEqual([9e5]);
    const index = new GridIndex(data, { coords: ['x', 'y'] });
    expect(() => selectTransect(data, [], { index, pointUnits: 'degrees' })).toThrow(
      'build it with pointUnits',
    );
  });

  test('are refused where nothing places them', () => {
    expect(() => selectTransect(dataset(rotated), [], options)).toThrow(
      'cannot place true longitudes',
    );
    expect(() => selectTransect(dataset(rotated), [], { ...options, geographic: false })).toThrow(
      'do not go with',
    );
    expect(() => selectTransect(dataset(rotated), [], { gridUnits: 'rad' })).toThrow(
      'gridUnits must be',
    );
  });
});

describe('without coords', () => {
  const on = (sizes, attrs) => variable(sizes, (i) => i, attrs);
  const mass = { y: 2, x: 2 };
  const found = (variables) => new GridIndex(dataset(variables)).coords.join(' ');

  test('the standard name, or failing that the name, tells', () => {
    expect(
      found({ a: list({ standard_name: 'latitude' }), b: list({ standard_name: 'longitude' }) }),
    ).toBe('b a');
    expect(found({ along: list(), relative: list(), Longitude: list(), Latitude: list() })).toBe(
      'Longitude Latitude',
    );
  });

  test('bounds, staggered points and stand-in axes are passed over', () => {
    const faces = { y: 2, x_stag: 3 };
    const U = on(faces, { coordinates: 'XLONG_U XLAT_U' });
    const staggered = { XLONG_U: on(faces, EAST), XLAT_U: on(faces, NORTH), U };
    const corners = { ...mass, nv: 4 };
    const bounds = { lon_bnds: on(corners, EAST), lat_bnds: on(corners, NORTH) };
    expect(
      found({ ...bounds, ...staggered, XLONG: on(mass, EAST), XLAT: on(mass, NORTH), T: on(mass) }),
    ).toBe('XLONG XLAT');
    const cube = { nf: 6, ...mass };
    expect(
      found({
        x: on({ x: 2 }, EAST),
        y: on({ y: 2 }, NORTH),
        lons: on(cube, EAST),
        lats: on(cube, NORTH),
        T: on(cube),
      }),
    ).toBe('lons lats');
  });

  test('a choice that is not clear is left to the caller', () => {
    const pair = { lon: list(EAST), lat: list(NORTH) };
    expect(() => found({ ...pair, lon2: on(mass, EAST), lat2: on(mass, NORTH) })).toThrow(
      'several grids: "lon lat", "lon2 lat2"',
    );
    expect(() => selectTransect(dataset(pair), [[1, 2, 3]])).toThrow(
      'what the third number of a point is',
    );
  });
});
