// Taking a dataset apart along a dimension, and putting the cuts of its steps together again.
import { relink } from '../coordinates-attribute.ts';
import { type Dataset, findVariable, type Variable, type VariableData } from '../dataset.ts';
import { axesOf, offsetsAlong, shapeOf, strideOf } from '../layout.ts';
import { gather, kindOf, toNumbers } from '../values.ts';

function stepOf(variable: Variable, dim: string, index: number): Variable {
  if (!variable.dims.includes(dim)) return variable;
  const axes = axesOf(variable).filter((axis) => axis.dim !== dim);
  const stride = strideOf(variable, dim);
  const start = index * stride;
  const data =
    variable.dims.lastIndexOf(dim) === 0
      ? variable.data.subarray(start, start + stride)
      : gather(
          variable,
          Float64Array.from(offsetsAlong(axes), (offset) => start + offset),
        );
  return { ...shapeOf(axes), data, attrs: variable.attrs };
}

export function takeStep({ variables, attrs }: Dataset, dim: string, index: number): Dataset {
  const entries = Object.entries(variables).map(
    ([key, variable]) => [key, stepOf(variable, dim, index)] as const,
  );
  return { variables: Object.fromEntries(entries), attrs };
}

const isSame = (a: VariableData, b: VariableData): boolean =>
  a.every((value: number | bigint, i: number) => Object.is(value, b[i]));

function stack(steps: Variable[], dim: string): Variable {
  const [{ dims, shape, data: first, attrs }] = steps;
  // Integers became floats in any step that has a point without a value.
  const isMixed = steps.some(({ data }) => kindOf(data) !== kindOf(first));
  const data = new (isMixed ? Float64Array : kindOf(first))(steps.length * first.length);
  steps.forEach((step, i) => {
    data.set((isMixed ? toNumbers(step.data) : step.data) as never, i * first.length);
  });
  return { dims: [dim, ...dims], shape: [steps.length, ...shape], data, attrs };
}

/** A variable along the path has `dim` first if it had it before, or if its steps differ. */
export function stackSteps(whole: Dataset, dim: string, cuts: Dataset[], cellDim: string): Dataset {
  const entries = Object.entries(cuts[0].variables).map(([key, first]): [string, Variable] => {
    const original = findVariable(whole, key);
    if (!first.dims.includes(cellDim)) return [key, original ?? first];
    const steps = cuts.map(({ variables }) => variables[key]);
    const varies =
      original?.dims.includes(dim) || steps.some(({ data }) => !isSame(data, first.data));
    return [key, varies ? stack(steps, dim) : first];
  });
  return relink(entries, whole.attrs, []);
}
