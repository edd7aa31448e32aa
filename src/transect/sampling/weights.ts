// How much each neighbour counts for the value at a point. The weights add up to 1.

/** A radial basis function. */
export type RbfKernel = 'thinPlate' | 'linear' | 'cubic' | 'multiquadric' | 'gaussian';

/** Each takes a distance as a share of that to the furthest neighbour. */
export const KERNELS: Record<RbfKernel, (r: number) => number> = {
  thinPlate: (r) => (r === 0 ? 0 : r * r * Math.log(r)),
  linear: (r) => r,
  cubic: (r) => r * r * r,
  multiquadric: (r) => Math.sqrt(1 + 4 * r * r),
  gaussian: (r) => Math.exp(-4 * r * r),
};

/** A fit whose absolute weights add up to more than this would magnify noise in the data. */
const MAX_GAIN = 10;

/** The distances are above 0, the smallest first. */
export function inverseDistanceWeights(distances: number[], power: number): number[] {
  // As shares of the smallest, no power of them overflows.
  const weights = distances.map((distance) => (distances[0] / distance) ** power);
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function between(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(sum);
}

/** Perpendicular unit vectors along which the sites differ: only one if they lie on a line. */
function directionsOf(sites: number[][]): number[][] {
  const directions: number[][] = [];
  let rests = sites.map((site) => site.map((x, axis) => x - sites[0][axis]));
  for (;;) {
    const longest = rests.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
    const length = Math.hypot(...longest);
    if (length < 1e-7) return directions;
    const direction = longest.map((x) => x / length);
    directions.push(direction);
    rests = rests.map((rest) => rest.map((x, axis) => x - dot(rest, direction) * direction[axis]));
  }
}

/** Gaussian elimination, in place, on rows that end with their right-hand side. */
function solve(rows: number[][]): number[] {
  const n = rows.length;
  for (let column = 0; column < n; column++) {
    let best = column;
    for (let i = column + 1; i < n; i++) {
      if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
    }
    const pivot = rows[best];
    rows[best] = rows[column];
    rows[column] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[column] / pivot[column];
      for (let j = column; j <= n; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, i) => row[n] / row[i]);
}

/**
 * The weights of a fit of radial basis functions plus a linear trend, for neighbours at the given
 * offsets from the point. `undefined` if the neighbours do not support such a fit there.
 */
export function rbfWeights(offsets: number[][], kernel: RbfKernel): number[] | undefined {
  const basis = KERNELS[kernel];
  const radius = Math.max(...offsets.map((offset) => Math.hypot(...offset)));
  const all = offsets.map((offset) => offset.map((x) => x / radius));
  // Cells in one place, as at a pole or a repeated meridian, would make the system singular.
  const sites = all.filter(
    (site, i) => all.findIndex((other) => between(site, other) < 1e-9) === i,
  );
  if (sites.length === 0) return undefined;
  // The trend's terms at each site. At the point, the origin, the first is 1 and the others are 0.
  const terms = [
    sites.map(() => 1),
    ...directionsOf(sites).map((direction) => sites.map((site) => dot(site, direction))),
  ];
  const rows = sites.map((site, i) => {
    const row = sites.map((other) => basis(between(site, other)));
    for (const values of terms) row.push(values[i]);
    row.push(basis(Math.hypot(...site)));
    return row;
  });
  terms.forEach((values, i) => rows.push([...values, ...terms.map(() => 0), i === 0 ? 1 : 0]));
  const solution = solve(rows);
  const weights = all.map((site) => (sites.includes(site) ? solution[sites.indexOf(site)] : 0));
  const gain = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  return gain <= MAX_GAIN ? weights : undefined;
}
