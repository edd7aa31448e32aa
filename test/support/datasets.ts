import { expect } from 'vitest';

/** A variable with dimensions such as `{ y: 2, x: 3 }`. Plain arrays become doubles. */
export function variable(sizes, data, attrs = {}) {
  const shape = Object.values(sizes);
  if (typeof data === 'function') {
    data = Array.from({ length: shape.reduce((a, b) => a * b, 1) }, (_, i) => i).map(data);
  }
  const values =
    Array.isArray(data) && typeof data[0] !== 'string' ? Float64Array.from(data) : data;
  return { dims: Object.keys(sizes), shape, data: values, attrs };
}

export const dataset = (variables, attrs = {}) => ({ variables, attrs });

export const EAST = { units: 'degrees_east' };
export const NORTH = { units: 'degrees_north' };

/** The values of a variable of a dataset, as a plain array. */
export const valuesOf = ({ variables }, name) => [...variables[name].data];

/** Matches an array of these numbers, to so many digits after the point. */
export const closeTo = (values, digits = 9) =>
  values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, digits)));
