// From the arguments of every function that samples a path to the cuts that it makes.
import { badArgument, checkOptions, describe } from '../../errors/checks.ts';
import { checkDataset, checkName, type Dataset, findVariable, listNames } from '../dataset.ts';
import { GridIndex } from '../grid-index.ts';
import type { AutoGridOptions } from '../grid/grid-options.ts';
import { type GridPlan, planAxes, planGrid } from '../grid/grid-plan.ts';
import { Grid } from '../grid/grid.ts';
import { checkPath, type Path, type Point, readPath } from '../path.ts';
import { Cut } from './cut.ts';
import { checkMask } from './mask.ts';
import { stackSteps, takeStep } from './steps.ts';

/** Options of every function that samples a path. */
export interface SamplingOptions extends AutoGridOptions {
  /** An index built earlier. It stands for `coords`, `geographic`, `gridUnits` and `verticalScale`. */
  index?: GridIndex | undefined;
  /** The name of the dimension along the path. The default is `'transect_cell'`. */
  cellDim?: string | undefined;
  /** Cells further than this from a point are not used for it. In km on a geographic grid. */
  maxDistance?: number | undefined;
  /**
   * The name of a variable that is nonzero on valid cells, with or without levels. Every other cell
   * counts as NaN. It is for models that store land as 0.
   */
  mask?: string | undefined;
}

/** With `keepsAll`, the result must have one entry for each point. */
type Sample = (cut: Cut, keepsAll: boolean) => Dataset;

function gridOf(name: string, index: unknown, coords: readonly string[] | undefined): Grid {
  if (!(index instanceof GridIndex)) throw badArgument(name, 'index', 'a GridIndex', index);
  if (coords && String([...coords].sort()) !== String([...index.coords].sort())) {
    throw new RangeError(`${name}: coords must be those of the index, ${listNames(index.coords)}`);
  }
  return index.grid;
}

/** Each point is copied as it comes, since an iterator may reuse one array. */
function listPoints(name: string, points: Path): Point[] {
  checkPath(name, points);
  if (Array.isArray(points)) return points as Point[];
  return Array.from(points, (point) =>
    Array.isArray(point) || ArrayBuffer.isView(point) ? Array.from<number>(point) : point,
  );
}

export function cutAlong(
  name: string,
  dataset: Dataset,
  points: Path,
  options: SamplingOptions,
  sample: Sample,
): Dataset {
  checkOptions(name, options);
  const {
    cellDim = 'transect_cell',
    index,
    mask,
    maxDistance,
    pointUnits,
    verticalScale,
  } = options;
  checkName(name, 'cellDim', cellDim);
  const sizes = checkDataset(name, dataset);
  const given = listPoints(name, points);
  const width = given.at(0)?.length;
  const start =
    index === undefined
      ? planGrid(name, dataset, sizes, options, { width })
      : gridOf(name, index, options.coords);
  if (start instanceof Grid) start.checkFit(name, sizes);
  const { rules, toGrid } = start.system.pointReader(name, pointUnits);
  const path = readPath(name, given, rules).map(toGrid);
  const isTaken =
    sizes.has(cellDim) ||
    ['distance', 'haversine'].some((kind) => findVariable(dataset, `${cellDim}_${kind}`));

  function cutOn(part: Dataset, grid: Grid): Dataset {
    if (isTaken && !grid.dims.includes(cellDim)) {
      throw new RangeError(`${name}: the dataset uses ${describe(cellDim)}; pass another cellDim`);
    }
    if (mask !== undefined) checkMask(name, part, grid, mask);
    const cut = new Cut(part, grid, path, grid.ceiling(name, maxDistance), cellDim, mask);
    return sample(cut, part !== dataset);
  }

  /** A grid that moves is another grid at each step. */
  function cutByPlan(part: Dataset, plan: GridPlan): Dataset {
    const { stepDim, system } = plan;
    if (stepDim === undefined) return cutOn(part, new Grid(name, part, plan));
    const steps = Array.from({ length: sizes.get(stepDim) as number }, (_, i) => {
      const step = takeStep(part, stepDim, i);
      return cutByPlan(step, planAxes(step, sizes, system, verticalScale !== undefined));
    });
    return stackSteps(part, stepDim, steps, cellDim);
  }

  return start instanceof Grid ? cutOn(dataset, start) : cutByPlan(dataset, start);
}
