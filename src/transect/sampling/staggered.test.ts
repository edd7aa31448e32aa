import { expect, test } from 'vitest';
import { dataset, valuesOf, variable } from '../../../test/support/datasets.ts';
import { fixture } from '../../../test/support/netcdf.ts';
import { readNetcdf, selectTransect } from '../index.ts';

const counting = (sizes, attrs) => variable(sizes, (i) => i, attrs);

/** Cuts a grid of 3 by 3 cells with these dimensions along its diagonal. */
function diagonal([y, x], more) {
  const sizes = { [y]: 3, [x]: 3 };
  const data = dataset({
    a: variable(sizes, (i) => i % 3),
    b: variable(sizes, (i) => Math.floor(i / 3)),
    ...more,
  });
  return selectTransect(
    data,
    [0, 1, 2].map((i) => [i, i]),
    { coords: ['a', 'b'] },
  );
}

test.for(['nearest', 'linear', 'idw'])(
  'faces around the cells are averaged for %s',
  async (method) => {
    const { U } = selectTransect(
      await readNetcdf(fixture('staggered')),
      [
        [0, 0],
        [1, 1],
      ],
      { method },
    ).variables;
    expect([U.dims, [...U.data]]).toEqual([['transect_cell'], [15, 55]]);
  },
);

test('faces between the cells leave the rim without a value, as in ROMS', () => {
  const cut = diagonal(['eta_rho', 'xi_rho'], {
    u: counting({ eta_u: 3, xi_u: 2 }),
    psi: counting({ eta_psi: 2, xi_psi: 2 }),
  });
  expect([valuesOf(cut, 'u'), valuesOf(cut, 'psi')]).toEqual([
    [NaN, 2.5, NaN],
    [NaN, 1.5, NaN],
  ]);
});

test('as many faces as cells are placed by their coordinates, as in COSMO', () => {
  const srlon = variable({ srlon: 3 }, [0.5, 1.5, 2.5]);
  const cut = diagonal(['rlat', 'rlon'], {
    rlon: counting({ rlon: 3 }),
    srlon,
    U: counting({ rlat: 3, srlon: 3 }),
  });
  expect(valuesOf(cut, 'U')).toEqual([NaN, 3.5, 7.5]);
  expect(cut.variables.srlon).toEqual(srlon);
});

test('a dimension with an unrelated name is known by its size and place', () => {
  expect(valuesOf(diagonal(['y', 'x'], { V: counting({ face: 4, x: 3 }) }), 'V')).toEqual([
    1.5, 5.5, 9.5,
  ]);
});

test('what cannot be moved is left out, and what is not staggered is cut as it is', () => {
  const { variables } = diagonal(['y', 'x'], {
    unplaced: counting({ y: 3, x_u: 3 }),
    mask: counting({ y: 3, x_stag: 4 }, { flag_values: [0, 1] }),
    y_bnds: counting({ y: 3, bnds: 2 }),
    mean: counting({ level: 4, x: 3 }),
  });
  expect(Object.keys(variables)).toEqual(['a', 'b', 'y_bnds', 'mean', 'transect_cell_distance']);
  expect([variables.y_bnds.shape, variables.mean.shape]).toEqual([
    [3, 2],
    [4, 3],
  ]);
});

test('with a third coordinate, the faces between levels are averaged too', () => {
  const data = dataset({
    x: counting({ x: 1 }),
    y: counting({ y: 1 }),
    z: counting({ bottom_top: 2 }),
    W: counting({ bottom_top_stag: 3, y: 1, x: 1 }),
  });
  expect(valuesOf(selectTransect(data, [[0, 0, 1]], { coords: ['x', 'y', 'z'] }), 'W')).toEqual([
    1.5,
  ]);
});
