import { exempt, lazy, type Table, value } from '../contract.ts';

const inspects = true;
const running = (traits = {}) => [
  lazy((k) => [k.source(), { window: 3 }], { reads: 1, inspects }),
  lazy((k) => [k.source()], { reads: 1, inspects, ...traits }),
];
const extreme = [
  ...running(),
  lazy((k) => [k.source(), { window: 2, key: k.fn((n) => -n) }], { reads: 1, inspects }),
];
const ofLists = exempt('takes whole lists, not sources');
const ofIntegers = exempt('takes integers and gives a value');

export default {
  sum: value((k) => [k.source()], { inspects }),
  mean: value((k) => [k.source()], { inspects }),
  sumOfSquares: value((k) => [k.source()], { inspects }),
  dotProduct: value((k) => [k.source(), k.source()], { inspects }),
  convolve: [
    lazy((k) => [k.source(), [1, -2, 1]], { reads: 1, inspects }),
    lazy((k) => [k.source(), k.source([1, 2])], {
      reads: 3,
      inspects,
      holds: true,
      superlinear: true,
    }),
  ],
  matmul: ofLists,
  polynomialFromRoots: ofLists,
  polynomialEval: ofLists,
  polynomialDerivative: ofLists,
  dft: ofLists,
  idft: ofLists,
  runningMin: extreme,
  runningMax: extreme,
  runningMean: running(),
  runningMedian: running({ holds: true }),
  runningStatistics: running({ holds: true }),
  sieve: lazy(() => [100]),
  factor: lazy(() => [360]),
  isPrime: ofIntegers,
  nthPrime: ofIntegers,
  totient: ofIntegers,
  multinomial: ofIntegers,
  subfactorial: ofIntegers,
} satisfies Table;
