import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import {
  closeTo,
  dataset,
  EAST,
  NORTH,
  valuesOf,
  variable,
} from '../../../test/support/datasets.ts';
import { computeLevels, readNetcdf, selectTransect } from '../index.ts';
import { FORMULAS } from './formulas.ts';

// Written by write-levels.py, beside it.
const FILE = fileURLToPath(new URL('../../../test/fixtures/netcdf/levels.nc', import.meta.url));
const readCase = (number) => readNetcdf(FILE, { group: `case${number}` });

test('every formula gives the values of cf_xarray or NumPy', async () => {
  const seen = new Set();
  for (let number = 0; number < 12; number++) {
    const data = await readCase(number);
    const { k, expected } = data.variables;
    const { out } = computeLevels(data, { name: 'out', coord: 'k' }).variables;
    expect([out.dims, [...out.data]], k.attrs.standard_name).toEqual([
      expected.dims,
      closeTo([...expected.data], 7),
    ]);
    seen.add(k.attrs.standard_name);
  }
  expect([...seen]).toEqual(Object.keys(FORMULAS));
});

test.for([6, 7, 8, 9])('ocean case %i ends on the sea floor', async (number) => {
  const { data, attrs } = computeLevels(await readCase(number), { name: 'z' }).variables.z;
  expect([...data.slice(-2)]).toEqual(closeTo([-35, -2200]));
  expect(attrs).toMatchObject({ units: 'm', positive: 'up' });
});

const HYBRID = {
  standard_name: 'atmosphere_hybrid_sigma_pressure_coordinate',
  formula_terms: 'ap: hyam b: hybm ps: PS',
};
const model = (changes = {}) =>
  dataset({
    lon: variable({ lon: 2 }, [80, 90], EAST),
    lat: variable({ lat: 1 }, [32], NORTH),
    lev: variable({ lev: 2 }, [1, 2], HYBRID),
    hyam: variable({ lev: 2 }, [5000, 0], { units: 'Pa' }),
    hybm: variable({ lev: 2 }, [0.25, 1]),
    PS: variable({ month: 1, lat: 1, lon: 2 }, [1000, 520], { units: 'hPa' }),
    T: variable({ month: 1, lev: 2, lat: 1, lon: 2 }, [1, 2, 3, 4]),
    ...changes,
  });
const pressures = (data, options) => valuesOf(computeLevels(data, { name: 'p', ...options }), 'p');
const EXPECTED = [300, 180, 1000, 520];

test('it converts units, and links the result only where it applies', () => {
  const data = model();
  const { p, T, PS } = computeLevels(data, { name: 'p' }).variables;
  expect([p.dims, [...p.data], p.attrs.units]).toEqual([T.dims, EXPECTED, 'hPa']);
  expect([T.attrs.coordinates, PS.attrs.coordinates]).toEqual(['p', undefined]);
  expect(data).toEqual(model());
});

test('it works before or after a cut', () => {
  const cut = (data) =>
    selectTransect(
      data,
      [
        [85, 32],
        [90, 32],
      ],
      { method: 'linear' },
    );
  for (const { variables } of [
    cut(computeLevels(model(), { name: 'p' })),
    computeLevels(cut(model()), { name: 'p' }),
  ]) {
    expect([variables.p.dims, [...variables.p.data]]).toEqual([
      ['month', 'lev', 'transect_cell'],
      [240, 180, 760, 520],
    ]);
    expect(variables.T.attrs.coordinates.split(' ')).toContain('p');
  }
});

test('terms stand in for the attribute, or override it', () => {
  const bare = model({ lev: variable({ lev: 2 }, [1, 2]) });
  expect(pressures(bare, { coord: 'lev', terms: { ap: 'hyam', b: 'hybm', ps: 'PS' } })).toEqual(
    EXPECTED,
  );
  expect(pressures(bare, { coord: 'lev', terms: 'ap:hyam b: hybm PS: PS' })).toEqual(EXPECTED);
  expect(pressures(model(), { terms: { ap: 0 } })).toEqual([250, 130, 1000, 520]);
  const terms = { sigma: 'hybm', depth: 8 };
  expect(pressures(bare, { coord: 'lev', terms, formula: 'ocean_sigma_coordinate' })).toEqual([
    2, 8,
  ]);
});

test('coefficients along their own dimension are found by level number', () => {
  const data = model({
    lev: variable({ lev: 2 }, [2, 4], { ...HYBRID, standard_name: 'hybrid_sigma_pressure' }),
    hyam: variable({ nhym: 4 }, [9, 5000, 9, 0], { units: 'Pa' }),
    hybm: variable({ nhym: 4 }, [9, 0.25, 9, 1]),
  });
  expect(pressures(data)).toEqual(EXPECTED);
});

test('older sigma-over-z files count their sigma levels', () => {
  const data = dataset({ s: variable({ k: 2 }, [-0.5, -1]), zlev: variable({ k: 2 }, [-1, -70]) });
  const terms = { sigma: 's', zlev: 'zlev', depth: 90, depth_c: 40 };
  expect(pressures(data, { coord: 'k', terms: { ...terms, nsigma: 1 } })).toEqual([-20, -70]);
  expect(() => pressures(data, { coord: 'k', terms })).toThrow('pass nsigma');
});

test.for([
  [{ name: 'T' }, 'the dataset uses "T"'],
  [{ name: undefined }, 'name must be a name'],
  [{ coord: 'lon' }, '"lon" has no formula_terms'],
  [{ terms: { ps: 'aps' } }, 'the variable "aps", which the dataset lacks'],
  [{ terms: { ps: NaN } }, 'a name or a finite number'],
  [{ formula: 'ocean_sigma_coordinate' }, 'also needs "sigma", "depth"'],
  [{ formula: 'sigma' }, 'formula must be'],
  [
    { coord: 'hybm', terms: { s: 'hybm', C: 'hybm', depth: 9, depth_c: 1 } },
    'ocean_s_coordinate_g1 or ocean_s_coordinate_g2',
  ],
])('refuses %j', ([options, message]) => {
  expect(() => pressures(model(), options)).toThrow(message);
});
