import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataset, valuesOf, variable } from '../../test/support/datasets.ts';
import { meshToCfBounds, removeCoordinates, selectLevel } from './index.ts';

const terrain = dataset({
  HHL: variable({ edge: 3, x: 2 }, Float32Array.of(100, 100, 20, 60, 0, 40), { units: 'm' }),
  T: variable({ time: 2, level: 2, x: 2 }, Int8Array.of(1, 2, 3, 4, 5, 6, 7, 8), {
    coordinates: 'lon',
  }),
  lon: variable({ x: 2 }, [8, 9]),
  level: variable({ level: 2 }, [1, 2]),
  surface: variable({ x: 2 }, [0, 0]),
});
const dims = { oldDim: 'edge', newDim: 'level' };
const layered = meshToCfBounds(terrain, 'HHL', dims);

describe('meshToCfBounds', () => {
  test('makes middles and bounds, and lists the coordinate where it applies', () => {
    const { HHL, HHL_bnds, T, surface } = layered.variables;
    expect(HHL).toEqual(
      variable({ level: 2, x: 2 }, Float32Array.of(60, 80, 10, 50), {
        units: 'm',
        bounds: 'HHL_bnds',
      }),
    );
    expect(HHL_bnds).toEqual(
      variable({ level: 2, x: 2, bnds: 2 }, Float32Array.of(100, 20, 100, 60, 20, 0, 60, 40), {
        units: 'm',
      }),
    );
    expect([T.attrs, surface.attrs]).toEqual([{ coordinates: 'lon HHL' }, {}]);
    expect(terrain.variables.T.attrs).toEqual({ coordinates: 'lon' });
  });

  test('options', () => {
    const named = meshToCfBounds(terrain, 'HHL', {
      ...dims,
      coordName: 'z',
      boundsDim: 'nv',
      addCoordinate: false,
    }).variables;
    expect(named).toMatchObject({ ...terrain.variables, z_bnds: { dims: ['level', 'x', 'nv'] } });
    const bare = meshToCfBounds(terrain, 'HHL', { ...dims, coordinate: false }).variables;
    expect(bare).toEqual({ ...terrain.variables, HHL_bnds: layered.variables.HHL_bnds });
    const last = meshToCfBounds(terrain, 'T', { oldDim: 'x', newDim: 'between' });
    expect(valuesOf(last, 'T')).toEqual([1.5, 3.5, 5.5, 7.5]);
    expect(last.variables.T.attrs).toEqual({ bounds: 'T_bnds' });
  });

  test('refuses dimensions that do not fit', () => {
    const make =
      (options, data = terrain) =>
      () =>
        meshToCfBounds(data, 'HHL', { ...dims, ...options });
    expect(make({ oldDim: 'time' })).toThrow('oldDim must be one of "edge", "x"');
    expect(make({ newDim: 'x' })).toThrow('dimension "x" is in use');
    expect(make({ boundsDim: 'edge' })).toThrow('dimension "edge" is in use');
    expect(make({}, dataset({ HHL: variable({ edge: 1 }, [0]) }))).toThrow('at least 2');
  });
});

describe('selectLevel', () => {
  test.for([
    [30, [1, NaN, 5, NaN]],
    [45, [1, 4, 5, 8]],
    [0, [3, NaN, 7, NaN]],
    [100, [1, 2, 5, 6]],
    [101, [NaN, NaN, NaN, NaN]],
  ])('takes the layer whose bounds hold %d', ([height, expected]) => {
    const result = selectLevel(layered, height, { coord: 'HHL' });
    expect(result.variables.T).toMatchObject({
      dims: ['time', 'x'],
      attrs: { coordinates: 'lon HHL' },
    });
    expect(valuesOf(result, 'T')).toEqual(expected);
  });

  test('the index of the level becomes a field, and other variables stay', () => {
    const { variables } = selectLevel(layered, 45, { coord: 'HHL', dim: 'level' });
    expect(variables.level).toMatchObject({ dims: ['x'], data: Float64Array.of(1, 2) });
    expect(variables.surface).toEqual(terrain.variables.surface);
  });

  test('a blend holds the outer layers up to their bounds, and has no bounds itself', () => {
    const result = selectLevel(layered, 47.5, { coord: 'HHL', method: 'linear' });
    expect(valuesOf(result, 'T')).toEqual([1.5, 4, 5.5, 8]);
    expect(result.variables.HHL.attrs).toEqual({ units: 'm' });
    expect(result.variables).not.toHaveProperty('HHL_bnds');
  });

  test('without bounds equals brute force, on rising and falling levels', () => {
    const columns = fc.uniqueArray(fc.nat(50), { minLength: 1 });
    fc.assert(
      fc.property(columns, fc.constantFrom(1, -1), fc.nat(50), (unsorted, sign, near) => {
        const heights = unsorted.toSorted((a, b) => sign * (a - b));
        const level = near + 0.25;
        const along = (values) => variable({ k: heights.length }, values);
        const data = dataset({ z: along(heights), T: along(heights.map((z) => 2 * z)) });
        const isInside = Math.min(...heights) <= level && level <= Math.max(...heights);
        const [nearest] = heights.toSorted((a, b) => Math.abs(a - level) - Math.abs(b - level));
        expect(valuesOf(selectLevel(data, level, { coord: 'z' }), 'T')).toEqual([
          isInside ? 2 * nearest : NaN,
        ]);
        expect(valuesOf(selectLevel(data, level, { coord: 'z', method: 'linear' }), 'T')).toEqual([
          isInside ? expect.closeTo(2 * level) : NaN,
        ]);
      }),
    );
  });

  test('finds the last of 32-bit levels, an index, and a marked dimension', () => {
    const data = dataset({
      s: variable({ s: 2 }, Float32Array.of(0.1, 0.7), { axis: 'Z' }),
      T: variable({ s: 2, x: 2 }, [1, 2, 3, 4]),
    });
    expect(selectLevel(data, 0.7, { dim: 's' }).variables.T).toEqual(
      variable({ x: 2 }, [3, 4], { coordinates: 's' }),
    );
    expect(selectLevel(data, 1, { dim: 'x' }).variables.T).toEqual(variable({ s: 2 }, [2, 4]));
    expect(valuesOf(selectLevel(data, 3, { coord: 'T' }), 'T')).toEqual([3, 2]);
  });

  test('an index in place of a value is explained, but a depth beyond the levels is NaN', () => {
    const data = dataset({
      time: variable({ time: 2 }, [3600, 7200]),
      depth: variable({ depth: 2 }, [5, 15]),
      T: variable({ time: 2, depth: 2 }, [1, 2, 3, 4]),
    });
    expect(() => selectLevel(data, 0, { dim: 'time' })).toThrow(
      /from 3600 to 7200.*select: { time: 0 }/,
    );
    expect(() => selectLevel(data, 9000, { coord: 'time' })).toThrow(RangeError);
    expect(() => selectLevel(data, 1, { dim: 'depth' })).toThrow('select: { depth: 1 }');
    expect(valuesOf(selectLevel(data, 99, { dim: 'depth' }), 'T')).toEqual([NaN, NaN]);
    expect(valuesOf(selectLevel(data, 1, { coord: 'depth' }), 'T')).toEqual([NaN, NaN]);
  });

  test('bad arguments', () => {
    expect(() => selectLevel(terrain, 1, {})).toThrow('coord or dim must be a name');
    expect(() => selectLevel(terrain, 1, { coord: 'z' })).toThrow('there is no variable "z"');
    expect(() => selectLevel(terrain, 1, { coord: 'HHL' })).toThrow('pass dim');
    expect(() => selectLevel(terrain, 1, { coord: 'HHL', dim: 'level' })).toThrow(
      'one of "edge", "x"',
    );
    const z = variable({ z: 2 }, [0, 1], { bounds: 'lon' });
    expect(() => selectLevel(dataset({ ...terrain.variables, z }), 1, { coord: 'z' })).toThrow(
      'the bounds of "z"',
    );
  });
});

test('removeCoordinates edits the attribute and nothing else', () => {
  const { variables } = removeCoordinates(layered, ['lon'], { add: ['id'] });
  expect(variables).toEqual({
    ...layered.variables,
    T: { ...layered.variables.T, attrs: { coordinates: 'HHL id' } },
  });
  expect(removeCoordinates(layered.variables.T, ['lon', 'HHL']).attrs).toEqual({});
  expect(removeCoordinates(variable({}, [0], { coordinates: ['a', 'b'] }), ['a']).attrs).toEqual({
    coordinates: 'b',
  });
  expect(layered.variables.T.attrs).toEqual({ coordinates: 'lon HHL' });
  expect(() => removeCoordinates(layered, 'lon')).toThrow('names must be an array');
  expect(() => removeCoordinates(layered, [], { add: 'id' })).toThrow('add must be an array');
});
