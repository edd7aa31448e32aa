// Where the values of a row-major array lie.
import { product, type Variable } from './dataset.ts';

export interface Axis {
  dim: string;
  size: number;
  /** How far apart in the data two neighbours along this axis are. */
  stride: number;
}

export type Shaped = Pick<Variable, 'dims' | 'shape'>;

export function axesOf({ dims, shape }: Shaped): Axis[] {
  return dims.map((dim, i) => ({ dim, size: shape[i], stride: product(shape.slice(i + 1)) }));
}

/** The stride of a dimension; 0 if the array lacks it, which repeats its values along it. */
export function strideOf(array: Shaped, dim: string): number {
  return axesOf(array).reduce((sum, axis) => (axis.dim === dim ? sum + axis.stride : sum), 0);
}

/** The axes of `target`, with the strides that they have in `source`. */
export function axesWithin(source: Shaped, target: Shaped): Axis[] {
  return axesOf(target).map((axis) => ({ ...axis, stride: strideOf(source, axis.dim) }));
}

export function shapeOf(axes: readonly Omit<Axis, 'stride'>[]): Shaped {
  return { dims: axes.map(({ dim }) => dim), shape: axes.map(({ size }) => size) };
}

/** Gives the offset in `source` of a cell, which is numbered in row-major order over `cells`. */
export function locator(source: Shaped, cells: Shaped): (cell: number) => number {
  const axes = axesWithin(source, cells).reverse();
  return (cell) => {
    let offset = 0;
    for (const { size, stride } of axes) {
      offset += (cell % size) * stride;
      cell = Math.floor(cell / size);
    }
    return offset;
  };
}

/** The offset of every combination of indices along the axes, in row-major order. */
export function offsetsAlong(axes: readonly Axis[]): Uint32Array {
  const offsets = new Uint32Array(product(axes.map(({ size }) => size)));
  if (offsets.length === 0) return offsets;
  let filled = 1;
  for (const { size, stride } of axes.toReversed()) {
    for (let i = filled; i < filled * size; i++) offsets[i] = offsets[i - filled] + stride;
    filled *= size;
  }
  return offsets;
}
