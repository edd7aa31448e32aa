// Which two dimensions of a variable are drawn, and the one step that is taken of each other.
import { badArgument, checkInteger, describe } from '../../errors/checks.ts';
import { listedCoordinates } from '../coordinates-attribute.ts';
import { type Dataset, findVariable, listNames, requireVariable } from '../dataset.ts';
import { isTime, isVertical } from '../roles.ts';
import { takeStep } from '../sampling/steps.ts';
import { pascalsIn } from '../units.ts';
import { NAME, type SectionOptions } from './section-options.ts';
import { isHeightLike } from './vertical-coordinate.ts';

export interface Plane {
  /** Without the other dimensions. */
  dataset: Dataset;
  along: string;
  /** None for a line. */
  level: string | undefined;
  /** The index that was selected along each of the variable's other dimensions. */
  chosen: Map<string, number>;
}

export const isPath = (dataset: Dataset, dim: string): boolean =>
  findVariable(dataset, `${dim}_distance`)?.dims.includes(dim) ?? false;

function readSelection(
  select: SectionOptions['select'] = {},
  sizes: Map<string, number>,
): Map<string, number> {
  return new Map(
    Object.entries(select).map(([dim, index]) => {
      const size = sizes.get(dim);
      if (size === undefined) {
        throw new RangeError(
          `${NAME}: select names ${describe(dim)}, but the dimensions are ${listNames([...sizes.keys()])}`,
        );
      }
      const param = `the index for ${describe(dim)}`;
      checkInteger(NAME, param, index, -Infinity);
      if (index < -size || index >= size) {
        throw badArgument(NAME, param, `from ${-size} to ${size - 1}`, index, RangeError);
      }
      return [dim, index < 0 ? index + size : index];
    }),
  );
}

function findLevel(
  dataset: Dataset,
  name: string,
  free: string[],
  vertical: string | undefined,
): string | undefined {
  const candidates = free.filter((dim) => !isPath(dataset, dim));
  if (vertical !== undefined && candidates.includes(vertical)) return vertical;
  const isLevel = (dim: string): boolean => {
    const axis = findVariable(dataset, dim);
    const isMarked =
      axis &&
      (pascalsIn(axis) !== undefined || 'formula_terms' in axis.attrs || isHeightLike(dim, axis));
    return isMarked === true || isVertical(dataset, dim) || /^p(full|half)$/.test(dim);
  };
  const coordinates =
    vertical === undefined
      ? listedCoordinates(dataset.variables[name]).flatMap((key) => {
          const variable = findVariable(dataset, key);
          return variable && isHeightLike(key, variable) ? [variable] : [];
        })
      : [requireVariable(NAME, dataset, vertical)];
  const spatial = candidates.filter((dim) => !isTime(dataset, dim));
  const spanned = spatial.filter((dim) => coordinates.some(({ dims }) => dims.includes(dim)));
  // The edges between levels have a dimension of their own, and share only the horizontal one.
  const hasEdges =
    vertical !== undefined &&
    coordinates[0].dims.some((dim) => !dataset.variables[name].dims.includes(dim));
  const unspanned = hasEdges ? spatial.find((dim) => !spanned.includes(dim)) : undefined;
  return spanned.find(isLevel) ?? candidates.find(isLevel) ?? unspanned ?? spanned.at(0);
}

export function findPlane(
  whole: Dataset,
  sizes: Map<string, number>,
  name: string,
  options: SectionOptions,
): Plane {
  const { dims, data } = requireVariable(NAME, whole, name);
  if (data.length === 0) throw new RangeError(`${NAME}: ${describe(name)} is empty`);
  const selection = readSelection(options.select, sizes);
  const free = dims.filter(
    (dim) => !selection.has(dim) && (sizes.get(dim) !== 1 || isPath(whole, dim)),
  );
  const level = free.length > 1 ? findLevel(whole, name, free, options.vertical) : undefined;
  const others = free.filter((dim) => dim !== level);
  const along =
    others.find((dim) => isPath(whole, dim)) ??
    others.findLast((dim) => !isTime(whole, dim)) ??
    others.at(-1);
  if (along === undefined) {
    throw new RangeError(`${NAME}: ${describe(name)} has no dimension left to draw along`);
  }
  const left = others.filter((dim) => dim !== along);
  if (left.length > 0) {
    const steps = left.map((dim) => `${sizes.get(dim)} steps along ${describe(dim)}`).join(' and ');
    const hint = level === undefined ? ', or name the vertical dimension in vertical' : '';
    throw new RangeError(
      `${NAME}: ${describe(name)} has ${steps}; choose with select, such as { ${left[0]}: 0 }${hint}`,
    );
  }
  const single = [...sizes.keys()].filter((dim) => sizes.get(dim) === 1 && dim !== along);
  const steps = new Map([...single.map((dim): [string, number] => [dim, 0]), ...selection]);
  let dataset = whole;
  for (const [dim, index] of steps) dataset = takeStep(dataset, dim, index);
  const isWorthSaying = (dim: string): boolean =>
    dims.includes(dim) && (sizes.get(dim) !== 1 || findVariable(whole, dim) !== undefined);
  return {
    dataset,
    along,
    level,
    chosen: new Map([...steps].filter(([dim]) => isWorthSaying(dim))),
  };
}
