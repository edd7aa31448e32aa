// Models keep winds and currents on the faces of their cells, along dimensions of their own. Such a
// variable is moved to the cells' centres before it is cut.
import { type Dataset, findVariable, keyword, product, type Variable } from '../dataset.ts';
import { Brackets } from '../grid/brackets.ts';
import type { Blend, Grid } from '../grid/grid.ts';
import { declaredAngle, isTime, isVertical, longitudeTurn } from '../roles.ts';
import { floatsFor, isCategorical, toFloat64, toNumbers } from '../values.ts';
import { blend } from './stencil.ts';

const NOWHERE: Blend = { cells: [], weights: [] };
const NOT_SPATIAL = /bnd|bound|^n[vb]\d*$|vert|corner|str(ing|len)|char/i;

/** What is left of `west_east_stag`, `xi_u`, `srlon`, `slat`, `Xp1` or `level1` without the marks. */
const stemOf = (dim: string): string =>
  dim.toLowerCase().replace(/(_?stag(gered)?|_(rho|psi|[uvwtcg])|p?1)$|^s(?=r?l(on|at))/g, '');

function axisOf(dataset: Dataset, dim: string): Variable | undefined {
  const variable = findVariable(dataset, dim);
  return String(variable?.dims) === dim ? variable : undefined;
}

/** Whether the names or the coordinates of two dimensions say that they run the same way. */
function areAkin(dataset: Dataset, a: string, b: string): boolean {
  if (stemOf(a) === stemOf(b)) return true;
  const [first, second] = [a, b].map((dim) => {
    const axis = axisOf(dataset, dim);
    return axis ? [declaredAngle(axis), /^[xy]$/.exec(keyword(axis, 'axis'))?.[0]] : [];
  });
  return first.some((mark, i) => mark !== undefined && mark === second[i]);
}

/** For each centre, the faces that it lies between; `undefined` if the dataset does not tell. */
function facesAround(
  dataset: Dataset,
  [faceDim, faces]: [string, number],
  [centreDim, centres]: [string, number],
): Blend[] | undefined {
  const [from, to] = [faceDim, centreDim].map((dim) => axisOf(dataset, dim));
  // Axes that start alike may only be counting their indices.
  if (from && to && Number(from.data[0]) !== Number(to.data[0])) {
    const brackets = new Brackets(
      toFloat64(from.data, false),
      2 ** -24,
      longitudeTurn(faceDim, from),
    );
    return Array.from(toNumbers(to.data), (value) => brackets.around(value) ?? NOWHERE);
  }
  if (Math.abs(faces - centres) !== 1) return undefined;
  return Array.from({ length: centres }, (_, i) => {
    const first = faces > centres ? i : i - 1;
    return first >= 0 && first + 1 < faces
      ? { cells: [first, first + 1], weights: [0.5, 0.5] }
      : NOWHERE;
  });
}

function blendAlong(variable: Variable, axis: number, blends: Blend[], turn?: number): Variable {
  const source = toNumbers(variable.data);
  const shape = variable.shape.with(axis, blends.length);
  const data = floatsFor(source, product(shape));
  const stride = product(shape.slice(axis + 1));
  const offsets = blends.map(({ cells }) => cells.map((cell) => cell * stride));
  for (let at = 0, start = 0; at < data.length; start += variable.shape[axis] * stride) {
    for (let i = 0; i < blends.length; i++) {
      for (let j = 0; j < stride; j++) {
        data[at++] = blend(source, start + j, offsets[i], blends[i].weights, turn);
      }
    }
  }
  return { ...variable, shape, data };
}

/**
 * Gives a function that returns a staggered variable on the grid's own dimensions, and any other as
 * it is. One that would be cut along some of its axes only, and cannot be moved, gives `undefined`.
 */
export function unstaggerer(
  dataset: Dataset,
  grid: Grid,
): (key: string, variable: Variable) => Variable | undefined {
  const all = Object.values(dataset.variables);
  const horizontal = grid.surface.dims;
  const sizeOf = (dim: string): number => grid.shape[grid.dims.indexOf(dim)];
  const bounds = new Set(all.map(({ attrs }) => attrs.bounds));
  // A dimension that occurs beside one of the grid's cannot stand for it.
  const companions = new Map(
    grid.dims.map((dim) => [
      dim,
      new Set(all.flatMap(({ dims }) => (dims.includes(dim) ? dims : []))),
    ]),
  );

  /** The axis of a variable that takes the place of a dimension of the grid, or -1. */
  function twinAxis({ dims, shape }: Variable, dim: string): number {
    const isFree = (other: string): boolean =>
      !grid.dims.includes(other) && !companions.get(dim)?.has(other) && !NOT_SPATIAL.test(other);
    const akin = dims.findIndex((other) => isFree(other) && areAkin(dataset, other, dim));
    const anchor = horizontal.find((other) => dims.includes(other));
    if (akin >= 0 || anchor === undefined || !horizontal.includes(dim)) return akin;
    // Failing that, one of about the right size in just the right place.
    const axis = dims.indexOf(anchor) + horizontal.indexOf(dim) - horizontal.indexOf(anchor);
    const fits = Math.abs(shape[axis] - sizeOf(dim)) <= 1 && isFree(dims[axis]);
    return fits && !isTime(dataset, dims[axis]) && !isVertical(dataset, dims[axis]) ? axis : -1;
  }

  return (key, variable) => {
    if (bounds.has(key) || variable.dims[0] === key) return variable;
    const lacking = grid.dims.filter((dim) => !variable.dims.includes(dim));
    const twins = lacking
      .map((dim) => ({ dim, axis: twinAxis(variable, dim) }))
      .filter(({ axis }) => axis >= 0);
    const isTouched = lacking.length < grid.dims.length;
    const isCovered = horizontal.every((dim) => twins.some((twin) => twin.dim === dim));
    if (twins.length === 0 || !(isTouched || isCovered)) return variable;

    const moves = twins.map(({ dim, axis }) => {
      const face: [string, number] = [variable.dims[axis], variable.shape[axis]];
      return { dim, axis, blends: facesAround(dataset, face, [dim, sizeOf(dim)]) };
    });
    // In ROMS, `u` has a dimension of its own for the direction in which it is not staggered, too.
    const isKnown =
      moves.some(({ blends }) => blends) &&
      moves.every(({ dim, axis, blends }) => blends ?? variable.shape[axis] === sizeOf(dim));
    if (!isKnown || isCategorical(variable)) return isTouched ? undefined : variable;
    return moves.reduce((moved, { dim, axis, blends }) => {
      const renamed = { ...moved, dims: moved.dims.with(axis, dim) };
      return blends ? blendAlong(renamed, axis, blends, longitudeTurn(key, variable)) : renamed;
    }, variable);
  };
}
