import type { Dataset, TransectOptions, Variable } from 'iterloom/transect';
import { type Run, type Workload, workload } from '../harness/workload.ts';

interface Input {
  dataset: Dataset;
  points: number[][];
}

const POINTS = 10_000;
const DEGREE = Math.PI / 180;

/** The same numbers from 0 to 1 in every process. */
function randomNumbers(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A dataset whose variable `cell` numbers the cells, and points that lie all over it. */
function inputOf(
  shape: number[],
  units: string[],
  place: (cell: number) => number[],
  point: () => number[],
): Input {
  const places = Array.from({ length: shape.reduce((a, b) => a * b) }, (_, cell) => place(cell));
  const variable = (values: number[], attrs = {}): Variable => ({
    dims: shape.map((_, axis) => `dim${axis}`),
    shape,
    data: Float64Array.from(values),
    attrs,
  });
  const [x, y] = units.map((unit, axis) =>
    variable(
      places.map((p) => p[axis]),
      { units: unit },
    ),
  );
  return {
    dataset: { variables: { x, y, cell: variable([...places.keys()]) }, attrs: {} },
    points: Array.from({ length: POINTS }, point),
  };
}

function curvilinear(size: number): Input {
  const side = Math.sqrt(size);
  const random = randomNumbers();
  const bend = (u: number, v: number): number[] => [
    70 * u - 20 + 15 * v * v,
    25 + 45 * v + 8 * u * (1 - u),
  ];
  return inputOf(
    [side, side],
    ['degrees_east', 'degrees_north'],
    (cell) => bend((cell % side) / side, Math.floor(cell / side) / side),
    () => bend(random(), random()),
  );
}

function scattered(size: number): Input {
  const random = randomNumbers();
  const anywhere = (): number[] => [random(), random()];
  return inputOf([size], ['m', 'm'], anywhere, anywhere);
}

function nearestInPlane(xs: Float64Array, ys: Float64Array, [x, y]: number[]): number {
  let best = 0;
  let least = Infinity;
  for (let cell = 0; cell < xs.length; cell++) {
    const dx = xs[cell] - x;
    const dy = ys[cell] - y;
    const squared = dx * dx + dy * dy;
    if (squared < least) [best, least] = [cell, squared];
  }
  return best;
}

const planeBruteForce: Run<Input> = ({ dataset: { variables }, points }) =>
  points.map((point) =>
    nearestInPlane(variables.x.data as Float64Array, variables.y.data as Float64Array, point),
  );

function nearestOnSphere([xs, ys, zs]: Float64Array[], [x, y, z]: number[]): number {
  let best = 0;
  let most = -Infinity;
  for (let cell = 0; cell < xs.length; cell++) {
    const cosine = xs[cell] * x + ys[cell] * y + zs[cell] * z;
    if (cosine > most) [best, most] = [cell, cosine];
  }
  return best;
}

/** The quickest brute force: no trigonometry in the loop, only a dot product of unit vectors. */
const sphereBruteForce: Run<Input> = ({ dataset: { variables }, points }) => {
  const components = [
    (lon: number, lat: number) => Math.cos(lat * DEGREE) * Math.cos(lon * DEGREE),
    (lon: number, lat: number) => Math.cos(lat * DEGREE) * Math.sin(lon * DEGREE),
    (_: number, lat: number) => Math.sin(lat * DEGREE),
  ];
  const [lons, lats] = [variables.x.data, variables.y.data] as Float64Array[];
  const vectors = components.map((component) => lons.map((lon, i) => component(lon, lats[i])));
  return points.map(([lon, lat]) =>
    nearestOnSphere(
      vectors,
      components.map((component) => component(lon, lat)),
    ),
  );
};

const ours = (options: TransectOptions) => async (): Promise<Run<Input>> => {
  const { selectTransect } = await import('iterloom/transect');
  return ({ dataset, points }) => [
    ...selectTransect(dataset, points, { coords: ['x', 'y'], ...options }).variables.cell.data,
  ];
};

// One run each, so ours is timed cold: its time includes building the index and compiling the code.
const nearest = (name: string, input: (size: number) => Input, bruteForce: Run<Input>): Workload =>
  workload({
    name: `nearest cells of 10,000 points, ${name}`,
    sizes: [1e6],
    input,
    contenders: { iterloom: ours({ exact: true }), 'brute force': () => bruteForce },
    baselines: ['brute force'],
    targets: [{ of: 'iterloom', against: ['brute force'], atMost: 1 / 100 }],
    runs: 1,
  });

export default [
  nearest('curvilinear on the sphere', curvilinear, sphereBruteForce),
  nearest('unstructured in the plane', scattered, planeBruteForce),
  ...(['idw', 'rbf'] as const).map((method) =>
    workload({
      name: `${method} at 10,000 points, curvilinear on the sphere`,
      sizes: [1e6],
      input: curvilinear,
      contenders: { iterloom: ours({ method }) },
      runs: 3,
    }),
  ),
];
