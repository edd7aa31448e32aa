import {
  badArgument,
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
} from '../errors/checks.ts';
import { Cut, type SamplingOptions } from './sampling/cut.ts';
import { type Dataset, findVariable, omitAttributes, type Variable } from './dataset.ts';
import type { Path } from './path.ts';
import type { Hit } from './grid/point-tree.ts';
import { longitudeTurn } from './grid/space.ts';
import { shortWay } from './sphere.ts';
import { floatsFor, isCategorical, MISSING, type Numbers, toNumbers } from './values.ts';
import { inverseDistanceWeights, KERNELS, type RbfKernel, rbfWeights } from './sampling/weights.ts';

/** Options of `interpolatePoints`. */
export interface InterpolateOptions extends SamplingOptions {
  /** Inverse distance weighting (the default) or radial basis functions. */
  method?: 'idw' | 'rbf' | undefined;
  /** How many of the nearest cells to use, up to 256. The default is 8 for `idw`, 16 for `rbf`. */
  k?: number | undefined;
  /** For `idw`, weights are 1 / distance to this power. The default is 2. */
  power?: number | undefined;
  /** For `rbf`, the basis function. The default is `'thinPlate'`. */
  kernel?: RbfKernel | undefined;
}

/** The work for a point grows with the cube of `k`. */
const MAX_NEIGHBORS = 256;

type Weigh = (hits: Hit[]) => number[];

/** The cells around one point, and their weights. */
class Stencil {
  readonly hits: Hit[];
  private readonly weigh: Weigh;
  private readonly weights: number[];
  /** The weights for the last set of cells that had values. Levels and times tend to share it. */
  private partial = { key: '', weights: [] as number[] };

  constructor(hits: Hit[], weigh: Weigh) {
    this.hits = hits;
    this.weigh = weigh;
    this.weights = hits.length > 0 ? weigh(hits) : [];
  }

  /** The value at the point, from the cells' values at `base` plus their `offsets`. */
  apply(data: Numbers, base: number, offsets: number[], turn: number | undefined): number {
    const value = blend(data, base, offsets, this.weights, turn);
    if (!Number.isNaN(value)) return value;
    const valid = [...offsets.keys()].filter((i) => !Number.isNaN(data[base + offsets[i]]));
    if (valid.length === 0) return NaN;
    const key = valid.join();
    if (key !== this.partial.key) {
      this.partial = { key, weights: this.weigh(valid.map((i) => this.hits[i])) };
    }
    return blend(
      data,
      base,
      valid.map((i) => offsets[i]),
      this.partial.weights,
      turn,
    );
  }
}

/** The weighted sum of the first values. With `turn`, they are angles with that period. */
function blend(
  data: Numbers,
  base: number,
  offsets: number[],
  weights: number[],
  turn: number | undefined,
): number {
  if (weights.length === 0) return NaN;
  const first = data[base + offsets[0]];
  // Summing differences keeps a constant field exactly constant.
  const origin = Number.isFinite(first) ? first : 0;
  let sum = 0;
  for (let i = 0; i < weights.length; i++) {
    const difference = data[base + offsets[i]] - origin;
    sum += weights[i] * (turn ? shortWay(difference, turn) : difference);
  }
  return origin + sum;
}

function interpolate(cut: Cut, stencils: Stencil[], variable: Variable): Variable {
  const { dims, shape, outer, inner } = cut.frame(variable, stencils.length);
  const source = toNumbers(variable.data);
  const data = floatsFor(source, outer.length * stencils.length * inner.length);
  const locate = cut.locator(variable);
  const turn = longitudeTurn(variable);
  stencils.forEach((stencil, point) => {
    const offsets = stencil.hits.map(({ id }) => locate(id));
    for (let i = 0; i < outer.length; i++) {
      const row = (i * stencils.length + point) * inner.length;
      for (let j = 0; j < inner.length; j++) {
        data[row + j] = stencil.apply(source, outer[i] + inner[j], offsets, turn);
      }
    }
  });
  return { dims, shape, data, attrs: variable.attrs };
}

export function sampleInterpolated(
  name: string,
  dataset: Dataset,
  points: Path,
  options: InterpolateOptions,
): Dataset {
  checkOptions(name, options);
  const {
    method = 'idw',
    k = method === 'idw' ? 8 : 16,
    power = 2,
    kernel = 'thinPlate',
  } = options;
  checkChoice(name, 'method', method, ['idw', 'rbf']);
  checkInteger(name, 'k', k, 1);
  if (k > MAX_NEIGHBORS) throw badArgument(name, 'k', `at most ${MAX_NEIGHBORS}`, k, RangeError);
  checkNumber(name, 'power', power, 0);
  checkChoice(name, 'kernel', kernel, Object.keys(KERNELS));

  const cut = new Cut(name, dataset, points, options);
  const { space, tree } = cut.grid;
  const weighAround =
    (position: number[]): Weigh =>
    (hits) => {
      const distances = hits.map(({ squared }) => space.distance(squared));
      if (distances[0] <= space.tolerance) return [1];
      if (method === 'idw') return inverseDistanceWeights(distances, power);
      const offsets = hits.map(({ id }) => space.offset(position, tree.positionOf(id)));
      const fitted = rbfWeights(offsets, kernel);
      return fitted ?? inverseDistanceWeights(distances, power);
    };
  const stencils = cut.positions.map(
    (position) => new Stencil(tree.search(position, k, cut.ceiling), weighAround(position)),
  );
  const nearest = stencils.map(({ hits }) => hits.at(0)?.id ?? MISSING);
  // The results are at points, which have no bounds.
  const bounds = space.coords.map((coord) => findVariable(dataset, coord)?.attrs.bounds);

  return cut.assemble([...cut.path.keys()], (variable, key) => {
    const axis = space.coords.indexOf(key);
    if (axis >= 0) {
      const data = new Float64Array(cut.path.map((point) => point[axis]));
      const attrs = omitAttributes(variable.attrs, ['bounds']);
      return { dims: [cut.cellDim], shape: [data.length], data, attrs };
    }
    if (bounds.includes(key)) return undefined;
    return isCategorical(variable)
      ? cut.pick(variable, nearest)
      : interpolate(cut, stencils, variable);
  });
}

/**
 * The dataset interpolated to each point from its `k` nearest cells, in the form that
 * `selectTransect` describes. Cells whose value is NaN are skipped, and the result is NaN only if
 * all are. At a cell's own position it is that cell's value. The coordinates in the result are the
 * points. Integers become a `Float64Array`; text and flags come from the nearest cell.
 *
 * @example
 * ```ts
 * import { interpolatePoints } from 'iterloom/transect';
 *
 * const x = { dims: ['x'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const y = { dims: ['y'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const T = { dims: ['y', 'x'], shape: [2, 2], data: Float32Array.of(1, 2, 6, NaN), attrs: {} };
 * const data = { variables: { x, y, T }, attrs: {} };
 *
 * [...interpolatePoints(data, [[5, 5], [10, 0]], { coords: ['x', 'y'] }).variables.T.data]; // => [3, 2]
 * ```
 */
export function interpolatePoints(
  dataset: Dataset,
  points: Path,
  options: InterpolateOptions,
): Dataset {
  return sampleInterpolated('interpolatePoints', dataset, points, options);
}
