/** The cost of a made-up corner, which stands in until real ones enclose the origin. */
const PENALTY = 1e5;
const EPSILON = 1e-9;

/**
 * The barycentric weights of the origin in the Delaunay triangle (or segment, or tetrahedron) of
 * some sites that holds it, by the number of each corner. `undefined` if none does.
 *
 * Of all weights that average the sites to the origin, that triangle's have the least mean squared
 * distance. This is a linear program, solved by the simplex method, so no triangulation is built.
 */
export function simplexWeights(offsets: number[][]): Map<number, number> | undefined {
  const radius = Math.max(...offsets.map((offset) => Math.hypot(...offset)));
  const sites = offsets.map((offset) => offset.map((x) => x / radius));
  const costs = sites.map((site) => site.reduce((sum, x) => sum + x * x, 0));
  const count = sites.length;
  // One equation for each axis and one for the sum of the weights, each with its right-hand side.
  const rows = [
    ...sites[0].map((_, axis) => [...sites.map((site) => site[axis]), 0]),
    [...sites.map(() => 1), 1],
  ];
  const corners = rows.map((_, i) => count + i);
  const gain = (site: number): number =>
    rows.reduce(
      (sum, row, i) => sum + (corners[i] < count ? costs[corners[i]] : PENALTY) * row[site],
      -costs[site],
    );

  for (let round = 0; round < 20 * count; round++) {
    // Always taking the first that helps, and dropping the first that may go, rules out cycles.
    const site = costs.findIndex((_, i) => !corners.includes(i) && gain(i) > EPSILON);
    const room = (i: number): number => Math.max(0, rows[i][count]) / rows[i][site];
    const leaving = [...rows.keys()]
      .filter((i) => site >= 0 && rows[i][site] > EPSILON)
      .sort((a, b) => room(a) - room(b) || corners[a] - corners[b])
      .at(0);
    if (leaving === undefined) break;
    const pivot = rows[leaving].map((x) => x / rows[leaving][site]);
    rows.forEach((row, i) => {
      rows[i] = i === leaving ? pivot : row.map((x, j) => x - row[site] * pivot[j]);
    });
    corners[leaving] = site;
  }
  const weights = corners.map((corner, i): [number, number] => [corner, rows[i][count]]);
  if (weights.some(([corner, weight]) => corner >= count && Math.abs(weight) > 1e-7))
    return undefined;
  return new Map(weights.filter(([corner, weight]) => corner < count && weight > EPSILON));
}
