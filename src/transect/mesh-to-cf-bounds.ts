import { badArgument, checkOptions, describe } from '../errors/checks.ts';
import { relink } from './coordinates-attribute.ts';
import { checkDataset, checkName, type Dataset, listNames, requireVariable } from './dataset.ts';
import { axesOf, offsetsAlong, shapeOf, strideOf } from './layout.ts';
import { floatsFor, toNumbers } from './values.ts';

/** Options of `meshToCfBounds`. */
export interface MeshBoundsOptions {
  /** The dimension along which the variable has n + 1 edges. */
  oldDim: string;
  /** The dimension of the n cells between them. */
  newDim: string;
  /** The name of the new last dimension of size 2. The default is `'bnds'`. */
  boundsDim?: string | undefined;
  /** The name of the new coordinate. By default it replaces the variable. */
  coordName?: string | undefined;
  /** With `false`, only the bounds are made. */
  coordinate?: boolean | undefined;
  /** With `false`, the new coordinate is not added to any `coordinates` attribute. */
  addCoordinate?: boolean | undefined;
}

const NAME = 'meshToCfBounds';

/**
 * Turns a variable that holds the n + 1 edges of cells, such as the heights between model levels,
 * into what the CF conventions expect: a coordinate with the n middles, and `<name>_bnds` with both
 * edges of each cell. Variables that have all the coordinate's dimensions list it in `coordinates`.
 * Returns a new dataset, which shares the other data. Throws a `RangeError` if `newDim` or
 * `boundsDim` is in use with another size.
 *
 * Memory: three numbers for each cell in the result, and its offset while it runs.
 *
 * @example
 * ```ts
 * import { meshToCfBounds } from 'iterloom/transect';
 *
 * const z = { dims: ['edge'], shape: [3], data: Float64Array.of(0, 10, 30), attrs: {} };
 * const { variables } = meshToCfBounds({ variables: { z }, attrs: {} }, 'z', { oldDim: 'edge', newDim: 'level' });
 *
 * [...variables.z.data]; // => [5, 20]
 * [...variables.z_bnds.data]; // => [0, 10, 10, 30]
 * variables.z_bnds.dims; // => ['level', 'bnds']
 * ```
 */
export function meshToCfBounds(
  dataset: Dataset,
  name: string,
  options: MeshBoundsOptions,
): Dataset {
  checkOptions(NAME, options);
  const { oldDim, newDim, boundsDim = 'bnds', coordName = name } = options;
  const { coordinate = true, addCoordinate = true } = options;
  for (const [param, value] of Object.entries({ name, oldDim, newDim, boundsDim, coordName })) {
    checkName(NAME, param, value);
  }
  const sizes = checkDataset(NAME, dataset);
  const mesh = requireVariable(NAME, dataset, name);
  if (!mesh.dims.includes(oldDim)) {
    throw badArgument(NAME, 'oldDim', `one of ${listNames(mesh.dims)}`, oldDim, RangeError);
  }
  const edges = sizes.get(oldDim) as number;
  if (edges < 2) throw badArgument(NAME, 'the size of oldDim', 'at least 2', edges, RangeError);
  const dims = mesh.dims.filter((dim) => dim !== oldDim);
  for (const [dim, size] of [
    [newDim, edges - 1],
    [boundsDim, 2],
  ] as const) {
    if (dims.includes(dim) || (sizes.get(dim) ?? size) !== size) {
      throw new RangeError(
        `${NAME}: dimension ${describe(dim)} is in use, and cannot be a new one of size ${size}`,
      );
    }
    dims.push(dim);
  }

  const axes = axesOf(mesh).map((axis) =>
    axis.dim === oldDim ? { ...axis, dim: newDim, size: edges - 1 } : axis,
  );
  const source = toNumbers(mesh.data);
  const stride = strideOf(mesh, oldDim);
  const starts = offsetsAlong(axes);
  const middles = floatsFor(source, starts.length);
  const bounds = floatsFor(source, 2 * starts.length);
  starts.forEach((start, i) => {
    bounds[2 * i] = source[start];
    bounds[2 * i + 1] = source[start + stride];
    middles[i] = (source[start] + source[start + stride]) / 2;
  });

  const variables = new Map(Object.entries(dataset.variables));
  const boundsName = `${coordinate ? coordName : name}_bnds`;
  if (coordinate) {
    const attrs = { ...mesh.attrs, bounds: boundsName };
    variables.set(coordName, { ...shapeOf(axes), data: middles, attrs });
  }
  variables.set(boundsName, {
    ...shapeOf([...axes, { dim: boundsDim, size: 2 }]),
    data: bounds,
    attrs: 'units' in mesh.attrs ? { units: mesh.attrs.units } : {},
  });
  return relink(variables, dataset.attrs, coordinate && addCoordinate ? [coordName] : []);
}
