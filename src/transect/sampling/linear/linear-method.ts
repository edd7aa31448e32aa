import type { Blend } from '../../grid/grid.ts';
import type { Surface } from '../../grid/surface.ts';
import type { Cut } from '../cut.ts';
import type { Method } from '../interpolate-cut.ts';
import { Stencil } from '../stencil.ts';
import { enclosingBox } from './enclosing-box.ts';
import { enclosingQuadrilateral } from './enclosing-quadrilateral.ts';
import { enclosingTriangle } from './enclosing-triangle.ts';

/** A corner with less weight is left out, so that land there does not spoil a point on an edge. */
const NEGLIGIBLE = 1e-10;

function encloser(surface: Surface): (position: number[]) => Blend | undefined {
  const { axes, shape, space, tree, rounding } = surface;
  if (axes) return enclosingBox(surface, axes);
  const hasRows = space.width === 2 && shape.length === 2 && shape.every((size) => size > 1);
  return (position) => {
    const [{ id, squared }] = tree.search(position, 1, Infinity);
    const isAtCell =
      space.distance(squared) <= space.tolerance ||
      tree
        .positionOf(id)
        .every((value, i) => Math.abs(value - position[i]) <= rounding * Math.abs(value));
    if (isAtCell) return { cells: [id], weights: [1] };
    return hasRows
      ? enclosingQuadrilateral(surface, position, id)
      : enclosingTriangle(surface, position);
  };
}

/** From the cells that enclose the point, all of which must have a value. */
export function linearMethod(name: string, { grid, ceiling }: Cut): Method {
  const { surface } = grid;
  if (!surface.axes && surface.space.width > 2 && surface.dims.length > 2) {
    throw new RangeError(
      `${name}: method "linear" needs columns; build the index without verticalScale`,
    );
  }
  const enclose = encloser(surface);
  const nothing = { stencil: new Stencil([], []) };

  return (point, hasLevels) => {
    const position = surface.space.positionOf(point);
    const isNear = ceiling === Infinity || surface.tree.search(position, 1, ceiling).length > 0;
    const corners = isNear ? enclose(position) : undefined;
    if (!corners) return nothing;
    const order = [...corners.cells.keys()]
      .filter((i) => corners.weights[i] > NEGLIGIBLE)
      .sort((a, b) => corners.weights[b] - corners.weights[a]);
    const cells = order.map((i) => corners.cells[i]);
    const stencil = new Stencil(
      cells,
      order.map((i) => corners.weights[i]),
    );
    if (!hasLevels) return { stencil };
    const levels = cells.map((cell) => grid.levelsAt(cell, point));
    return levels.every(({ gap }) => gap === 0) ? { stencil, levels } : nothing;
  };
}
