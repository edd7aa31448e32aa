import { exempt, lazy, type Table } from '../contract.ts';

const range = exempt('takes no source, and gives a range, which can be iterated again');

export default {
  range,
  numericRange: range,
  linspace: range,
  dateRange: range,
  count: [lazy(() => []), lazy(() => [0, 0.1])],
  cycle: lazy((k) => [k.source()], { reads: 1, holds: true }),
  repeat: [lazy(() => ['x']), lazy(() => ['x', 3])],
  repeatFunc: lazy(() => [() => 1, 3]),
  loops: lazy(() => [3]),
  iterate: lazy(() => [(n) => n + 1, 0]),
  tabulate: lazy(() => [(n) => n * 2]),
  iterExcept: lazy(() => [() => BigInt(0.5), RangeError, { first: () => 1 }]),
  drainQueue: lazy(() => [[1, 2, 3]]),
  unfold: exempt('takes no source'),
} satisfies Table;
