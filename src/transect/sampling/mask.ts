// Some models store land as 0, and say in another variable which cells are valid.
import { describe } from '../../errors/checks.ts';
import { listedCoordinates } from '../coordinates-attribute.ts';
import {
  checkName,
  type Dataset,
  findVariable,
  listNames,
  requireVariable,
  type Variable,
} from '../dataset.ts';
import type { Grid } from '../grid/grid.ts';
import { axesOf, axesWithin, locator, offsetsAlong, type Shaped, shapeOf } from '../layout.ts';
import { declaredAngle } from '../roles.ts';
import { floatsFor, isText, toNumbers } from '../values.ts';

/** With `verticalScale`, the grid is searched as a whole, and its surface has the levels too. */
function horizontalDims(dataset: Dataset, { surface, system }: Grid): string[] {
  const dimsOf = (key: string): string[] => findVariable(dataset, key)?.dims ?? surface.dims;
  const spanned = system.coords.slice(0, 2).flatMap(dimsOf);
  return surface.dims.filter((dim) => spanned.includes(dim));
}

export function checkMask(name: string, dataset: Dataset, grid: Grid, key: string): void {
  checkName(name, 'mask', key);
  const { dims } = requireVariable(name, dataset, key);
  const horizontal = horizontalDims(dataset, grid);
  if (horizontal.every((dim) => dims.includes(dim))) return;
  throw new RangeError(
    `${name}: the mask ${describe(key)} must have the grid's dimensions ${listNames(horizontal)}, but has ${listNames(dims)}`,
  );
}

/** Over the dimensions that it shares with a variable: a column is valid if any of its cells is. */
function validFor(mask: Variable, variable: Variable): Shaped & { data: Uint8Array } {
  const axes = axesOf(mask);
  const shared = axes.filter(({ dim }) => variable.dims.includes(dim));
  const others = offsetsAlong(axes.filter((axis) => !shared.includes(axis)));
  const values = toNumbers(mask.data);
  const data = Uint8Array.from(offsetsAlong(shared), (start) =>
    others.some((offset) => Math.abs(values[start + offset]) > 0) ? 1 : 0,
  );
  return { ...shapeOf(shared), data };
}

function hide(variable: Variable, valid: Shaped & { data: Uint8Array }): Variable {
  if (!valid.data.includes(0)) return variable;
  const data = floatsFor(variable.data, variable.data.length);
  data.set(toNumbers(variable.data));
  // Row by row, so that no offset is stored or worked out for each cell.
  const { size, stride } = axesWithin(valid, variable)[variable.dims.length - 1];
  const locate = locator(valid, variable);
  for (let row = 0; row < data.length; row += size) {
    const start = locate(row);
    for (let i = 0; i < size; i++) if (valid.data[start + i * stride] === 0) data[row + i] = NaN;
  }
  return { ...variable, data };
}

/** Gives a function that returns a variable with NaN in its masked cells. Coordinates stay whole. */
export function masker(
  dataset: Dataset,
  grid: Grid,
  maskName: string,
): (key: string, variable: Variable) => Variable {
  const mask = dataset.variables[maskName];
  const horizontal = horizontalDims(dataset, grid);
  const spared = new Set([
    maskName,
    ...grid.system.coords,
    ...Object.values(dataset.variables).flatMap((variable) => [
      ...variable.dims,
      ...listedCoordinates(variable),
      variable.attrs.bounds,
    ]),
  ]);
  return (key, variable) => {
    const isOnGrid = horizontal.every((dim) => variable.dims.includes(dim));
    const isData = isOnGrid && !spared.has(key) && !isText(variable) && !declaredAngle(variable);
    return isData ? hide(variable, validFor(mask, variable)) : variable;
  };
}
