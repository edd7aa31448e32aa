import { type Run, type Workload, workload } from '../harness/workload.ts';

type Rows = (pool: number[]) => Iterable<number[]>;

/** Depends on every row and on their order. */
function checksum(rows: Iterable<number[]>): number {
  let sum = 0;
  for (const row of rows) sum = (sum * 31 + row[0] + row[row.length - 1]) | 0;
  return sum;
}

function listing(
  name: string,
  size: number,
  makers: Record<string, () => Promise<Rows>>,
): Workload {
  const contenders = Object.entries(makers).map(([contender, make]) => {
    const load = async (): Promise<Run<number[]>> => {
      const rows = await make();
      return (pool) => checksum(rows(pool));
    };
    return [contender, load];
  });
  return workload<number[]>({
    name,
    sizes: [size],
    input: (length) => Array.from({ length }, (_, i) => i),
    contenders: Object.fromEntries(contenders),
    targets: [{ of: 'iterloom', atMost: 1 }],
  });
}

const ours = () => import('iterloom');
const itertools = () => import('itertools');
const esToolkit = () => import('es-toolkit');

export default [
  listing('permutations of all items', 9, {
    iterloom: () => ours().then((lib) => (pool) => lib.permutations(pool)),
    itertools: () => itertools().then((lib) => (pool) => lib.permutations(pool)),
  }),
  listing('combinations of four', 50, {
    iterloom: () => ours().then((lib) => (pool) => lib.combinations(pool, 4)),
    'es-toolkit': () => esToolkit().then((lib) => (pool) => lib.combinations(pool, 4)),
  }),
  listing('product of three lists', 60, {
    iterloom: () => ours().then((lib) => (pool) => lib.product(pool, pool, pool)),
    'es-toolkit': () => esToolkit().then((lib) => (pool) => lib.cartesianProduct(pool, pool, pool)),
  }),
];
