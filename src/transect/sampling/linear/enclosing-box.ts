import { Brackets } from '../../grid/brackets.ts';
import type { Blend } from '../../grid/grid.ts';
import type { LatticeAxis } from '../../grid/lattice-tree.ts';
import type { Surface } from '../../grid/surface.ts';

/** On a rectilinear grid: the corners of the box around a position, with bilinear weights. */
export function enclosingBox(
  { space: { unit }, rounding }: Surface,
  axes: LatticeAxis[],
): (position: number[]) => Blend | undefined {
  const brackets = axes.map(
    ({ values }, i) =>
      new Brackets(values, rounding, unit && i === 0 ? (2 * Math.PI) / unit : undefined),
  );
  return (position) => {
    let box: Blend = { cells: [0], weights: [1] };
    for (const [i, { stride }] of axes.entries()) {
      const side = brackets[i].around(position[i]);
      if (!side) return undefined;
      box = {
        cells: box.cells.flatMap((cell) => side.cells.map((index) => cell + index * stride)),
        weights: box.weights.flatMap((weight) => side.weights.map((share) => weight * share)),
      };
    }
    return box;
  };
}
