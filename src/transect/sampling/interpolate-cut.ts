import { type Dataset, findVariable, omitAttributes, type Variable } from '../dataset.ts';
import type { Blend } from '../grid/grid.ts';
import { locator } from '../layout.ts';
import { longitudeTurn } from '../roles.ts';
import { floatsFor, isCategorical, MISSING, toNumbers } from '../values.ts';
import type { Cut } from './cut.ts';
import { blend, type Stencil } from './stencil.ts';

/** How the value at one point is made: along each column first, if it has levels, then across. */
export interface Recipe {
  stencil: Stencil;
  /** For each cell of the stencil, the levels of its column. */
  levels?: Blend[];
}

/** A way to interpolate. A variable without levels gets its recipes without them. */
export type Method = (point: number[], hasLevels: boolean) => Recipe;

function interpolate(cut: Cut, recipes: Recipe[], variable: Variable, turn?: number): Variable {
  const { dims, shape, outer, inner } = cut.frame(variable, recipes.length);
  const source = toNumbers(variable.data);
  const data = floatsFor(source, outer.length * recipes.length * inner.length);
  const locate = locator(variable, cut.grid.numbering);
  recipes.forEach(({ stencil, levels }, point) => {
    const offsets = levels ? [...levels.keys()] : stencil.cells.map(locate);
    const columns = levels?.map(({ cells }) => cells.map(locate));
    const values = levels && new Float64Array(levels.length);
    for (let i = 0; i < outer.length; i++) {
      const row = (i * recipes.length + point) * inner.length;
      for (let j = 0; j < inner.length; j++) {
        const base = outer[i] + inner[j];
        if (columns && values) {
          for (const n of offsets)
            values[n] = blend(source, base, columns[n], levels[n].weights, turn);
          data[row + j] = stencil.apply(values, 0, offsets, turn);
        } else data[row + j] = stencil.apply(source, base, offsets, turn);
      }
    }
  });
  return { dims, shape, data, attrs: variable.attrs };
}

const nearestCell = ({ stencil, levels }: Recipe): number =>
  (levels ? levels.at(0) : stencil)?.cells.at(0) ?? MISSING;

export function interpolateCut(cut: Cut, method: Method): Dataset {
  const { dataset, grid, path } = cut;
  const { coords } = grid.system;
  const known = new Map<boolean, Recipe[]>();
  const recipesFor = ({ dims }: Variable): Recipe[] => {
    const hasLevels = grid.verticals.some(([{ dim }]) => dims.includes(dim));
    const recipes = known.get(hasLevels) ?? path.map((point) => method(point, hasLevels));
    known.set(hasLevels, recipes);
    return recipes;
  };
  // The results are at points, which have no bounds.
  const bounds = coords.map((coord) => findVariable(dataset, coord)?.attrs.bounds);

  return cut.assemble([...path.keys()], (variable, key) => {
    const axis = coords.indexOf(key);
    if (axis >= 0) {
      const data = new Float64Array(path.map((point) => point[axis]));
      const attrs = omitAttributes(variable.attrs, ['bounds']);
      return { dims: [cut.cellDim], shape: [data.length], data, attrs };
    }
    if (bounds.includes(key)) return undefined;
    const recipes = recipesFor(variable);
    return isCategorical(variable)
      ? cut.pick(variable, recipes.map(nearestCell))
      : interpolate(cut, recipes, variable, longitudeTurn(key, variable));
  });
}
